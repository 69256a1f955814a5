// The four kinds of document, and what they share. The data comes from pages.py.

#let worksheet(data, colour) = {
  if data.instructions != () {
    block(width: 100%, fill: colour.lighten(93%), inset: (x: 7pt, y: 5pt), {
      set text(size: 8.5pt)
      set par(spacing: 4.5pt)
      for line in data.instructions { prose(line) }
    })
  }
  for (index, question) in data.questions.enumerate() {
    // The first may break, rather than leave the first page empty.
    blank-question(question, colour, data.working_space * 1pt, index > 0)
  }
}

#let key(data, colour) = {
  ruled-heading(data.words.answers)
  answer-table(data.answers, colour)
  for question in data.questions {
    question-head(question, colour, leads: false)
    for list in question.options { option-list(list, labelled: true) }
    working(question.working, colour)
  }
}

#let feedback(data, colour) = {
  par(text(size: 14pt, data.words.score + " " + strong(data.score)))
  if data.late_note != "" { par(text(fill: verdict-colours.wrong, data.late_note)) }
  score-table(data.problems, data.words, colour)
  working(data.summary, colour)
  if data.questions != () { pagebreak() }
  for question in data.questions {
    question-head(question, colour)
    for list in question.options { option-list(list, labelled: true) }
    if question.marks != () { mark-table(question.marks, data.words) }
    for row in question.overlays { figure-row(row) }
    working(question.working, colour)
  }
}

#let solutions(data, colour) = {
  data.solutions.map(blocks => working(blocks, colour)).join(pagebreak(weak: true))
}

#let student-line(student, words) = {
  // Each value is boxed, so that a name written right to left stays beside its own label.
  let field(name, value) = if value != "" { small(words.at(name)) + " " + box(value) }
  let fields = (
    field("name", student.name),
    field("student_id", student.id),
    field("code", student.code),
  )
  par(text(size: 11pt, fields.filter(each => each != none).join(h(14pt, weak: true) + " ")))
}

#let logo(data, words) = {
  let width = calc.min(14mm * data.aspect, 45mm)
  image(bytes(data.svg), format: "svg", width: width, alt: words.logo)
}

#let page-head(data, colour) = {
  let lines = {
    if data.header != "" { par(text(fill: grey, data.header)) }
    title({
      if data.kind in ("key", "feedback") {
        text(fill: rgb("#a3261c"), data.words.at(data.kind)) + h(6pt) + " "
      }
      text(fill: colour, data.title)
    })
    if data.student != none { student-line(data.student, data.words) }
  }
  block(width: 100%, below: 7pt, inset: (bottom: 6pt), stroke: (bottom: 1.2pt + colour), {
    if data.logo == none { lines } else {
      grid(columns: (1fr, auto), column-gutter: 10pt, lines, logo(data.logo, data.words))
    }
  })
}

#let owner(data) = {
  let parts = if data.student == none { (data.title,) } else { (data.student.id, data.student.code) }
  if data.kind == "key" { parts.push(data.words.key_notice) }
  parts.join(" · ")
}

#let footer = text(size: 8pt, fill: grey, context {
  query(<owner>).first().value
  h(1fr)
  counter(page).display("1 / 1", both: true)
})

// Japanese is read with more space between its lines.
#let leadings = (ja: 0.55em)

#let document-of(data) = {
  let colour = rgb(data.colour)
  let paper = data.paper
  set page(
    width: paper.width * 1mm,
    height: paper.height * 1mm,
    margin: (top: paper.top_margin * 1mm, rest: paper.margin * 1mm),
    footer: footer,
  )
  set text(font: regular-fonts, size: 10pt, lang: data.lang, top-edge: 0.78em, bottom-edge: -0.22em)
  set text(hyphenate: false, overhang: false, cjk-latin-spacing: none)
  set par(leading: leadings.at(data.lang, default: 0.34em), spacing: 6pt, linebreaks: "simple")
  show math.equation: set text(
    font: maths-fonts,
    weight: "regular",
    top-edge: "bounds", // so that a tall formula moves the lines around it apart
    bottom-edge: "bounds",
  )
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): set block(spacing: 8pt)
  show strong: set text(font: bold-fonts)
  show heading: set text(font: bold-fonts, size: 10pt)
  show heading: set block(above: 10pt, below: 5pt)
  show title: set text(font: bold-fonts, size: 17.5pt)
  show title: set block(above: 6pt, below: 7pt)

  // Typst reuses a layout only under the same styles, so what differs by student is kept out of
  // them: the title is set in a scope of its own, and the footer looks its text up.
  {
    let id = if data.student != none { " · " + data.student.id }
    set document(title: data.title + id, date: none)
    [#metadata(owner(data)) <owner>]
  }
  page-head(data, colour)
  (worksheet: worksheet, key: key, feedback: feedback, solutions: solutions).at(data.kind)(
    data,
    colour,
  )
}
