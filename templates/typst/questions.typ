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

// With `labelled`, the list says which answer it belongs to, as there is no box after it.
#let option-list(data, labelled: false) = block(spacing: 7pt, sticky: not labelled, {
  if labelled or data.prompt != () {
    block(below: 5pt, sticky: true, small({
      if labelled { formula(data.label) + h(6pt) + " " }
      phrase(data.prompt)
    }))
  }
  let option(index, body) = {
    let is-right = index + 1 == data.right
    let number = "(" + str(index + 1) + ")"
    grid(
      columns: (18pt, 1fr),
      align: horizon,
      if is-right { bold(number) } else { number },
      phrase(body) + if is-right { " ✓" },
    )
  }
  grid(
    columns: (1fr,) * data.columns,
    column-gutter: 6pt,
    row-gutter: 6pt,
    align: horizon,
    ..data.options.enumerate().map(pair => option(..pair)),
  )
})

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

#let box-row(row, sticky: false) = {
  if row.options != none { option-list(row.options) }
  block(spacing: 6pt, breakable: false, sticky: sticky, grid(
    columns: (row.cell * 1pt,) * row.boxes.len(),
    column-gutter: gutter,
    align: bottom,
    ..row.boxes.map(each => answer-box(each, row.height * 1pt)),
  ))
}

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
    if data.option != () { " " + phrase(data.option) }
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

#let score-table(problems, words, colour) = table(
  columns: (auto, 1fr, auto, auto),
  align: (left, left, right, left),
  inset: (left: 4pt, right: 8pt, y: 3.5pt),
  stroke: (x, y) => (
    top: if y == 0 { 0.8pt } else { 0.3pt + luma(73%) },
    bottom: if y == problems.len() { 0.8pt },
  ),
  table.header(
    table.cell(colspan: 2, bold(size: 9pt, words.problem)),
    ..(words.earned, words.verdict).map(bold.with(size: 9pt)),
  ),
  ..for problem in problems {
    let (fill, result) = if problem.went_wrong { (verdict-colours.wrong, words.to_review) } else {
      (verdict-colours.correct, words.full_marks)
    }
    (bold(fill: colour, problem.label), problem.title, problem.points, text(fill: fill, result))
  },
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
