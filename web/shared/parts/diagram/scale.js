/** The scale and the snapping of a drawing. They follow what was drawn, and know nothing of the key. */

const RANGES = [1, 1.5, 2, 3, 4, 6, 8, 10];
const STEPS = [1, 2, 5, 10];
const STEPS_IN_RANGE = 40;
const HEADROOM = 1.15;
const SHAPE_RANGE = 5;
const SHAPE_STEP = 0.5;
const LARGEST = 1e9;

/**
 * The least of a ladder of round numbers that is no less than a size.
 * @param {number[]} rungs
 * @param {number} size
 */
function roundUp(rungs, size) {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * (rungs.find((rung) => rung * decade >= size) ?? 10);
}

/**
 * The value at the edge of the pad.
 * @param {import("./model.js").DiagramPart} part
 * @param {number} peak the largest value drawn so far
 */
export function rangeFor({ qualitative, unit }, peak) {
  if (qualitative) return SHAPE_RANGE;
  if (peak > 0) return roundUp(RANGES, peak * HEADROOM);
  return unit.includes("N") ? 40 : 2;
}

/**
 * @param {import("./model.js").DiagramPart} part
 * @param {number} range
 */
export function stepFor({ qualitative }, range) {
  return qualitative ? SHAPE_STEP : roundUp(STEPS, range / STEPS_IN_RANGE);
}

/**
 * A value on the grid, or else one of the `magnets` if that is close.
 * @param {import("./model.js").DiagramPart} part
 * @param {number} range
 * @param {number} value
 * @param {number[]} [magnets]
 */
export function snap(part, range, value, magnets = []) {
  const step = stepFor(part, range);
  const limit = part.qualitative ? range : LARGEST;
  const round = Math.max(-limit, Math.min(limit, Math.round(value / step) * step));
  const magnet = magnets.find((one) => Math.abs(one - value) < range / STEPS_IN_RANGE);
  return magnet ?? Number(round.toPrecision(6)) + 0;
}

/**
 * A typed decimal or fraction, and zero while there are no digits yet. Anything else is not a number.
 * @param {string} text
 */
export function readValue(text) {
  const plain = text
    .normalize("NFKC")
    .replace(/[\s\p{Cf}]/gu, "")
    .replace(/^[−–—‐]/, "-");
  if (/^[-+]?[.,]?$/.test(plain)) return 0;
  // As everywhere else, 2,500 may mean two things.
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(plain) || /\d\s+\d.*\//.test(text)) return NaN;
  const match = /^([-+]?[\d.]+)(?:\/([\d.]+))?$/.exec(plain.replace(/[,。]/g, "."));
  const value = match ? Number(match[1]) / Number(match[2] ?? 1) : NaN;
  return Math.abs(value) <= LARGEST ? Number(value.toPrecision(6)) + 0 : NaN;
}

/** @param {number} value */
export function formatValue(value) {
  return String(Number(value.toPrecision(4))).replace("-", "−");
}
