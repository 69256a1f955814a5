// Prose and maths. The data comes from exgen/documents/pdf/typst/text.py.

#let grey = rgb("#555555")
#let small(body) = text(size: 8.5pt, fill: grey, body)

// STIX has one kana, の, in a style of its own.
#let stix = (name: "STIX Two Math", covers: regex("[^の]"))
#let regular-fonts = (stix, "Noto Sans CJK JP", "DejaVu Sans")
// Typst reads the spacing of maths from the first font that has no `covers`.
#let maths-fonts = (stix.name, ..regular-fonts.slice(1))
#let bold-fonts = ("Libertinus Serif", "Noto Sans CJK JP", "STIX Two Math", "DejaVu Sans")
#let bold(..style, body) = text(font: bold-fonts, weight: "bold", ..style, body)

#let boxed(body, alt: none) = box(stroke: 0.5pt, inset: 0.3em, math.equation(alt: alt, body))

#let words(body) = text(font: regular-fonts, body)

// exgen writes `source` itself, with each of the author's characters escaped.
#let maths-of(data) = eval(data.source, mode: "math", scope: (boxed: boxed, words: words)).body

#let formula(data, display: false) = {
  let body = maths-of(data)
  math.equation(alt: data.alt, if display { math.display(body) } else { body })
}

// Shrinks what is wider than the line.
#let fitted(body) = box(layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else {
    scale(room.width / width * 100%, reflow: true, box(width: width, body))
  }
}))

// One piece of a formula. A line may break before it.
#let piece(data, display: false) = {
  let gap = data.at("gap", default: 0)
  if gap > 0 { h(gap * 1em, weak: true) }
  let body = formula(data, display: display)
  if data.at("wide", default: false) { fitted(body) } else { box(body) }
}

// A displayed formula, which breaks between its clauses if that is enough.
#let clauses(data) = {
  data
    .map(pieces => pieces.map(piece.with(display: true)).join())
    .join(h(1em, weak: true))
}

#let spans(data) = for span in data {
  if type(span) == str { span } else if "strong" in span { strong(spans(span.strong)) } else {
    piece(span)
  }
}

// Prose inside a heading, caption or prompt.
#let phrase(data) = {
  data
    .map(passage => {
      if passage.number != "" { passage.number + " " }
      spans(passage.spans)
    })
    .join(linebreak())
}

// Paragraphs, with each numbered part hanging from its number.
#let prose(data) = for passage in data {
  if passage.number == "" { par(spans(passage.spans)) } else {
    let indent = if passage.number.starts-with("(") { 1.7em } else { 2.6em }
    par(hanging-indent: indent, box(width: indent, passage.number) + spans(passage.spans))
  }
}
