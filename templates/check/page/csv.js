// CSV as Excel saves it, and as exgen/exchange/tables/writer.py writes it.

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
// What a spreadsheet converts on opening: 3/8 and 2026-3-8, 2:3 and 1:16:81, 1 1/2, and (104).
const MONTH = "(0?[1-9]|1[0-2])";
const DAY_OR_YEAR = "(\\d\\d?|(19|[2-9]\\d)\\d\\d)";
const DATE = `(${MONTH} ?[-/] ?${DAY_OR_YEAR}|${DAY_OR_YEAR} ?[-/] ?${MONTH})`;
const CONVERTED = [
  new RegExp(`^${DATE}( ?[-/] ?${DAY_OR_YEAR})?$`),
  /^(\d{1,4}( ?: ?\d{1,4}){1,2}(\.\d+)?|\d+ \d+\/\d+|\([\d.,]+\))$/,
];
// Western text read as Shift_JIS gives lone half-width kana, or a lone kanji inside a word.
const JAPANESE = /[\u0391-\u03c9\u2010-\u33ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}|N･|ｰ\w/;

export function decodeText(bytes) {
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  const unicode = decodeStrictly(bytes, "utf-8");
  if (unicode !== null) return unicode;
  const japanese = decodeStrictly(bytes, "shift_jis") ?? "";
  return JAPANESE.test(japanese) ? japanese : new TextDecoder("windows-1252").decode(bytes);
}

function decodeStrictly(bytes, encoding) {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Rows of cells. A stray quotation mark is an ordinary letter. */
export function parseRows(text, separator) {
  const end = `${separator}|\\r\\n?|\\n|$`;
  const cell = new RegExp(`(?: *"((?:[^"]|"")*)" *|([^${separator}\\r\\n]*))(${end})`, "gy");
  const rows = [[]];
  for (const [, quoted, bare, after] of text.matchAll(cell)) {
    rows[rows.length - 1].push(unguarded(quoted?.replaceAll('""', '"') ?? bare).trim());
    if (!after) break;
    if (after !== separator) rows.push([]);
  }
  return rows;
}

export function csvText(rows) {
  return `\ufeff${rows.map((cells) => `${cells.map(written).join(",")}\r\n`).join("")}`;
}

/** A leading apostrophe keeps a spreadsheet from running or converting the cell. */
function written(cell) {
  const text = needsGuard(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function needsGuard(cell) {
  if (FORMULA.test(cell)) return cell !== "-" && !NUMBER.test(cell);
  return CONVERTED.some((pattern) => pattern.test(cell.normalize("NFKC").trim()));
}

function unguarded(cell) {
  const rest = cell.slice(1);
  return cell.startsWith("'") && (FORMULA.test(cell) || needsGuard(rest)) ? rest : cell;
}
