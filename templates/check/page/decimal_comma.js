// Whether a student writes 12,5 for 12.5, by the rule of exgen/exchange/submissions/responses.py.

// Numbers that cannot be groups of thousands: 12,5  0,125  3,1416  1234,567
const [WITH_COMMA, WITH_POINT] = ["[,，]", "[.．]"].map((mark) => {
  const d = "\\p{Nd}";
  const byDecimals = `${d}${mark}(${d}{1,2}|${d}{4,})(?!${d})`;
  const byWholePart = `(^|\\P{Nd})(0|${d}{4})${mark}${d}`;
  return new RegExp(`${byDecimals}|${byWholePart}`, "u");
});

export function hasDecimalCommas(texts, separator = ",") {
  const [comma, point] = [WITH_COMMA, WITH_POINT].map((mark) => mark.test(texts.join(" ")));
  return comma === point ? separator === ";" : comma;
}
