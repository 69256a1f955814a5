// Figures, and the blocks of a worked solution. The data comes from blocks.py and figures.py.

#let gutter = 14pt
#let indent = 18pt

#let captioned(data) = {
  image(bytes(data.svg), format: "svg", width: data.width * 1pt, alt: data.alt)
  if data.caption != () { block(above: 3pt, small(phrase(data.caption))) }
}

#let figure-row(row, sticky: false) = block(
  width: 100%,
  spacing: 7pt,
  breakable: false,
  sticky: sticky,
  align(center, if row.len() == 1 { captioned(row.first()) } else {
    grid(
      columns: row.map(each => each.column * 1pt),
      column-gutter: gutter,
      align: center + bottom,
      ..row.map(captioned),
    )
  }),
)

#let wrapped-equation(data) = block(inset: (left: indent), spacing: 7pt, {
  par(leading: 6pt, hanging-indent: 2em, clauses(data))
})

#let equation-line(data) = {
  let first = data.first().first()
  // Only a formula that may be too long comes in pieces, each saying whether it is wide.
  if "wide" in first { wrapped-equation(data) } else {
    math.equation(block: true, alt: first.alt, h(indent) + maths-of(first))
  }
}

// Ruled as in a book: heavy at the top and foot, light under the head and over a total.
#let working-table(data) = {
  set text(size: data.size * 1pt)
  let cell(each) = if type(each) == str { each } else { formula(each, display: true) }
  let headed = data.head != ()
  let last = data.rows.len() - int(not headed)
  let rules(x, y) = (
    top: if y == 0 { 0.8pt } else if (headed and y == 1) or (data.total and y == last) { 0.4pt },
    bottom: if y == last { 0.8pt },
    left: if x in data.groups { 0.3pt + luma(60%) },
  )
  let side(x, y) = if x == 0 { left } else if data.numeric.at(x) { right } else { center }
  block(width: 100%, spacing: 8pt, breakable: data.rows.len() > 20, align(center, table(
    columns: data.numeric.len(),
    inset: (x: data.padding * 1pt, y: 2.6pt),
    stroke: rules,
    align: (x, y) => horizon + side(x, y),
    ..if headed { (table.header(..data.head.map(cell)),) },
    ..data.rows.flatten().map(cell),
  )))
}

#let working(blocks, colour) = for data in blocks {
  if data.kind == "equation" {
    equation-line(data.clauses)
  } else if data.kind == "paragraph" {
    if data.leads { block(sticky: true, prose(data.text)) } else { prose(data.text) }
  } else if data.kind == "method" {
    v(14pt, weak: true)
    heading(level: data.level, text(size: 12pt, fill: colour, phrase(data.text)))
  } else if data.kind == "step" {
    heading(level: data.level, text(size: 10.5pt, phrase(data.text)))
  } else if data.kind == "table" {
    working-table(data)
  } else if data.kind == "figures" {
    figure-row(data.row)
  } else {
    panic("unknown kind of block", data.kind)
  }
}
