// A question, with its answer boxes or its marks. The data comes from pages.py and answers.py.

#let ruled-heading(body, aside: none) = block(
  width: 100%,
  above: 15pt,
  below: 6pt,
  inset: (bottom: 3pt),
  stroke: (bottom: 0.4pt + luma(70%)),
  sticky: true,
  breakable: false,
  grid(
    columns: (1fr, auto),
    column-gutter: 8pt,
    align: bottom,
    heading(level: 1, text(size: 12.5pt, body)), small(aside),
  ),
)

// A sticky block moves to the next page with what follows it, unless it is first on its own.
// `leads` keeps the text and figures with what comes after them too.
#let question-head(question, colour, leads: true) = {
  ruled-heading(aside: question.points, {
    text(fill: colour, question.label)
    h(4pt)
    " " + question.title
  })
  if question.text != () { block(sticky: leads or question.figures != (), prose(question.text)) }
  for row in question.figures { figure-row(row, sticky: leads) }
}

#let answer-box(data, height) = {
  if data.prompt != () { block(below: 3pt, small(phrase(data.prompt))) }
  let item = place(bottom + right, text(size: 6pt, fill: luma(42%), data.item))
  grid(
    columns: (data.label_width * 1pt, data.width * 1pt, auto),
    rows: height,
    align: (right + horizon, left, left + horizon),
    inset: ((right: 4pt), (right: 2.5pt, bottom: 1pt), (left: 4pt)),
    formula(data.label), grid.cell(stroke: 0.5pt + grey, item), data.unit,
  )
}

#let box-row(row, sticky: false) = block(spacing: 6pt, breakable: false, sticky: sticky, grid(
  columns: (row.cell * 1pt,) * row.boxes.len(),
  column-gutter: gutter,
  align: bottom,
  ..row.boxes.map(each => answer-box(each, row.height * 1pt)),
))

// Kept on one page if `whole`, and if it fits on one.
#let blank-question(question, colour, working-space, whole) = {
  let space(sticky: false) = block(above: 0pt, width: 100%, height: working-space, breakable: false)
  let rows = (
    ..question.boxes.map(row => box-row.with(row)),
    ..question.sketches.map(row => figure-row.with(row)),
    ..if working-space > 0pt { (space,) },
  )
  question-head(question, colour, leads: whole)
  for (index, row) in rows.enumerate() { row(sticky: whole and index < rows.len() - 1) }
}

#let answer-table(rows, colour) = {
  set par(leading: 6pt)
  let answer(data) = box(width: data.width * 1pt, {
    clauses(data.clauses)
    if data.unit != "" { "\u{a0}" + data.unit }
  })
  table(
    columns: (40pt, 1fr),
    align: horizon,
    inset: (x: 0pt, y: 4pt),
    stroke: (x, y) => (bottom: 0.3pt + luma(80%)),
    ..for row in rows {
      (bold(fill: colour, row.label), row.answers.map(answer).join(sym.zws))
    },
  )
}

#let verdict-colours = (
  correct: rgb("#1d6b35"),
  follow_through: rgb("#8a5a00"),
  wrong: rgb("#a3261c"),
  unreadable: rgb("#a3261c"),
)

#let mark-table(marks, words) = {
  let shown = marks.any(mark => mark.answer != none)
  let names = ("item", "given", "verdict", "earned") + if shown { ("right_answer",) }
  let cells(mark) = (
    table.hline(stroke: 0.3pt + luma(73%)),
    formula(mark.label),
    mark.given + if mark.read_as != "" { linebreak() + small(words.read_as + " " + mark.read_as) },
    text(fill: verdict-colours.at(mark.verdict, default: black), words.at(mark.verdict)),
    mark.points,
    ..if shown { (if mark.answer != none { clauses(mark.answer) } else { [] },) },
    ..if mark.comment != "" {
      let comment = text(size: 9pt, fill: luma(20%), mark.comment)
      ([], table.cell(colspan: names.len() - 1, inset: (top: 0pt), comment))
    },
  )
  block(spacing: 8pt, breakable: marks.len() > 8, table(
    columns: (auto, 1fr, auto, auto) + if shown { (1fr,) },
    align: left + horizon,
    inset: (left: 4pt, right: 8pt, y: 3.5pt),
    stroke: none,
    table.hline(stroke: 0.8pt),
    table.header(..names.map(name => bold(size: 9pt, words.at(name)))),
    ..marks.map(cells).flatten(),
    table.hline(stroke: 0.8pt),
  ))
}
