// Whether a student writes 12,5 for 12.5, by the rule of exgen/exchange/responses.py.

// Numbers that cannot be groups of thousands: 12,5  0,125  3,1416  1234,567
const [WITH_COMMA, WITH_POINT] = ["[,，]", "[.．]"].map((mark) => {
  const d = "\\p{Nd}";
  return new RegExp(`${d}${mark}(${d}{1,2}|${d}{4,})(?!${d})|(?<!${d})(0|${d}{4})${mark}${d}`, "u");
});

export function hasDecimalCommas(texts, separator = ",") {
  const [comma, point] = [WITH_COMMA, WITH_POINT].map((mark) => mark.test(texts.join(" ")));
  return comma === point ? separator === ";" : comma;
}
