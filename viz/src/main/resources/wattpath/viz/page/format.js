// Numbers in the same style as the headline's, which come formatted from Numbers.java.

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** @param {number} value */
export function plain(value, digits = 4) {
  const size = Math.abs(value);
  if (size >= 10 ** (digits - 1) && size < 1e7) return d3.format(",.0f")(value);
  if (size === 0 || (size >= 1e-3 && size < 1e7)) return d3.format(`,.${digits}~r`)(value);
  return scientific(value, digits);
}

/** @param {number} value */
export function scientific(value, digits = 4) {
  if (value === 0) return "0";
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  const raised = exponent
    .replace("+", "")
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${Number(mantissa)}×10${raised}`;
}

/** @param {number} fraction */
export function percent(fraction) {
  return `${d3.format(Math.abs(fraction) < 0.1 ? ".2~r" : ",.3~r")(100 * fraction)}%`;
}
