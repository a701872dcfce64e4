/** Where the members of a server's figure lie, in the units of its view box. */

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{name: string, from: Point, to: Point, badge: Point}} Line */

/** The least distance between two badges. */
const APART = 20;

/**
 * @param {{from: Point, to: Point}} line
 * @param {number} share
 * @returns {Point}
 */
export function along({ from, to }, share) {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** @param {Point} a @param {Point} b */
export function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * @param {{from: Point, to: Point}} line
 * @param {Point} point
 */
function distanceTo(line, point) {
  const { from, to } = line;
  const dot = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
  return distance(point, along(line, Math.max(0, Math.min(1, dot / distance(from, to) ** 2))));
}

/**
 * The lines of the named members. A badge stands mid-way, unless another member crosses there.
 * @param {string} svg
 * @param {string[]} names
 */
export function linesOf(svg, names) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
  const ends = [...drawing.querySelectorAll("[data-member]")].map((path) => {
    const [, x, y, step, first, second] =
      /^M(-?[\d.]+) ?(-?[\d.]+)([lhv])(-?[\d.]+) ?(-?[\d.]+)?/.exec(path.getAttribute("d") ?? "") ??
      [];
    const from = { x: Number(x), y: Number(y) };
    const [dx, dy] = step === "v" ? [0, first] : [first, second ?? 0];
    const to = { x: from.x + Number(dx), y: from.y + Number(dy) };
    return { name: path.getAttribute("data-member") ?? "", from, to };
  });
  /** @type {Line[]} */
  const lines = [];
  for (const line of ends.filter(({ name }) => names.includes(name))) {
    const isFree = (/** @type {Point} */ spot) =>
      lines.every(({ badge }) => distance(badge, spot) >= APART) &&
      ends.every((other) => other === line || distanceTo(other, spot) > APART / 3);
    const badge = [0.5, 0.62, 0.38, 0.72, 0.28].map((share) => along(line, share)).find(isFree);
    lines.push({ ...line, badge: badge ?? along(line, 0.5) });
  }
  return { viewBox: drawing.documentElement.getAttribute("viewBox") ?? "", lines };
}

/**
 * The line nearest to a point, if one is within reach.
 * @param {Line[]} lines
 * @param {Point} point
 * @param {number} reach
 */
export function nearest(lines, point, reach) {
  return lines
    .filter((line) => distanceTo(line, point) <= reach)
    .sort((a, b) => distanceTo(a, point) - distanceTo(b, point))[0];
}
