// The rows of an answers.csv, however a spreadsheet has saved it.

import { decodeText, parseRows } from "./csv.js";
import { hasDecimalCommas } from "./decimal_comma.js";

const HEADINGS = {
  student: ["studentid", "学籍番号", "学生番号"],
  sheet: ["sheet", "シートコード"],
  item: ["item", "項目", "設問"],
  answer: ["answer", "解答", "回答"],
  unit: ["unit", "単位"],
};

export function fold(text) {
  return text.normalize("NFKC").trim().toLowerCase();
}

/** Each with the fields of HEADINGS, isBroken and decimalComma; null if there is no table. */
export function answerRows(bytes) {
  const text = decodeText(bytes);
  for (const separator of ",;\t") {
    const rows = parseRows(text, separator);
    const top = rows.findIndex((cells) => ["item", "answer"].every((r) => column(cells, r) >= 0));
    if (top < 0) continue;
    const named = namedRows(rows[top], rows.slice(top + 1)).filter(({ item }) => item);
    const decimalComma = hasDecimalCommas(named.map(({ answer }) => answer), separator);
    return named.map((row) => ({ ...row, decimalComma }));
  }
  return null;
}

function column(header, role) {
  return header.findIndex((cell) => HEADINGS[role].includes(fold(cell).replace(/[\s_]/g, "")));
}

function namedRows(header, rows) {
  const columns = Object.keys(HEADINGS).map((role) => [role, column(header, role)]);
  const width = header.map(Boolean).lastIndexOf(true) + 1;
  return rows.map((cells) => {
    const row = Object.fromEntries(columns.map(([role, index]) => [role, cells[index] ?? ""]));
    // An unquoted 12,5 runs into the next column, and must not be loaded as 12.
    return { ...row, isBroken: cells.slice(width).some(Boolean) || /^\d+$/.test(row.unit) };
  });
}
