// notation.py and numerals.py: the stages of notation.toml, and numerals in and out.
(() => {
  const { notation } = exgen.tables;
  const { limits } = notation;
  const patterns = Object.fromEntries(
    Object.entries(notation.patterns).map(([name, source]) => [name, new RegExp(source, "u")]),
  );

  class Unreadable extends Error {
    constructor(reason, details = {}, review = false) {
      super(reason);
      Object.assign(this, { reason: `reading.${reason}`, details, review });
    }
  }

  function rewrite(stage, text) {
    const { refusals = [], rewrites, ignore_case: ignoreCase } = notation[stage];
    const flags = ignoreCase ? "iu" : "u";
    for (const { pattern, reason, review } of refusals) {
      if (new RegExp(pattern, flags).test(text)) throw new Unreadable(reason, {}, review);
    }
    return rewrites.reduce((result, [source, to]) => {
      const replacement = to === "NFKC" ? nfkc : to.replace("$0", () => "$&");
      return result.replace(new RegExp(source, `g${flags}`), replacement);
    }, text);
  }

  function nfkc(match) {
    return match.normalize("NFKC");
  }

  // Python counts code points where JavaScript counts UTF-16 units.
  function tooLong(text) {
    return text.length > 2 * limits.length || [...text].length > limits.length;
  }

  function numeralValue(digits, exponent, decimalComma) {
    const plain = withPoint(digits, decimalComma);
    const value = Number(plain + exponent);
    if (!Number.isFinite(value) || (value === 0 && Number(plain) !== 0)) {
      throw new Unreadable("out_of_range");
    }
    return value;
  }

  function withPoint(digits, decimalComma) {
    if (patterns.decimal_point.test(digits)) return digits;
    const oneComma = patterns.decimal_comma.test(digits);
    if (patterns.groups_then_point.test(digits) && !(oneComma && decimalComma)) {
      return digits.replace(/[, ']/g, "");
    }
    if (oneComma || patterns.groups_then_comma.test(digits)) {
      return digits.replace(/[. ']/g, "").replace(",", ".");
    }
    throw new Unreadable("bad_numeral", { text: digits });
  }

  function showNumber(value) {
    if (value === 0) return "0";
    const [mantissa, exponent] = Math.abs(value).toExponential(14).split("e");
    const rounded = String(Math.floor((Number(mantissa.replace(".", "")) + 5e6) / 1e7));
    const whole = Number(exponent) + rounded.length - 7;
    return (value < 0 ? "-" : "") + placePoint(rounded.replace(/0+$/, ""), whole);
  }

  function placePoint(digits, whole) {
    if (whole <= -5 || whole > 9) return `${placePoint(digits, 1)}e${whole - 1}`;
    if (whole <= 0) return `0.${"0".repeat(-whole)}${digits}`;
    if (digits.length <= whole) return digits.padEnd(whole, "0");
    return `${digits.slice(0, whole)}.${digits.slice(whole)}`;
  }

  Object.assign(exgen.reader, { limits, patterns, Unreadable, rewrite, tooLong });
  Object.assign(exgen.reader, { numeralValue, showNumber });
})();
