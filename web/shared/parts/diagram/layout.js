/** Where members and ordinates fall in a picture. Its y points down. */

/** @import { Axis, Segment } from "./model.js" */

/** @typedef {{x: number, y: number}} Spot */

const SAMPLES = 16;

/** The height of the row of letters beneath a beam. */
const LETTERS = 12;

/** How far a curve of unknown depth leaves its chord, as a share of the range. */
const USUAL_BULGE = 0.3;

/** @param {Axis[]} axes */
export function isLevel(axes) {
  return axes.every(({ start, end }) => start[1] === axes[0].start[1] && end[1] === start[1]);
}

export class Layout {
  /**
   * @param {Axis[]} axes
   * @param {number} range the value that is drawn `reach` from its member
   * @param {{width: number, height: number, reach: number, margin: number}} room the most that it may take
   */
  constructor(axes, range, { width, height, reach, margin }) {
    const xs = axes.flatMap(({ start, end }) => [start[0], end[0]]);
    const ys = axes.flatMap(({ start, end }) => [start[1], end[1]]);
    const wide = Math.max(...xs) - Math.min(...xs);
    const tall = Math.max(...ys) - Math.min(...ys);
    const border = reach + margin;
    const low = Math.min(...ys);
    const standing = axes.every(
      ({ start, end }) => start[0] === end[0] || Math.min(start[1], end[1]) > low,
    );
    const below = isLevel(axes) ? border + LETTERS : standing ? 1.3 * margin : border;
    this.axes = axes;
    this.range = range;
    this.reach = reach;
    this.level = isLevel(axes);
    this.zoom = Math.min(
      (width - 2 * (this.level ? margin : border)) / wide,
      (height - border - below) / tall || Infinity,
    );
    this.width = width;
    this.height = tall * this.zoom + border + below;
    this.left = (width - wide * this.zoom) / 2 - Math.min(...xs) * this.zoom;
    this.top = border + Math.max(...ys) * this.zoom;
  }

  /**
   * The unit vector along a member.
   * @param {Axis} axis
   */
  along({ start, end, length }) {
    return { x: (end[0] - start[0]) / length, y: (start[1] - end[1]) / length };
  }

  /**
   * The unit vector in which positive values are drawn.
   * @param {Axis} axis
   */
  across(axis) {
    const { x, y } = this.along(axis);
    return { x: y * axis.side, y: -x * axis.side };
  }

  /**
   * @param {Axis} axis
   * @param {number} at the distance along it
   * @param {number} value
   * @returns {Spot}
   */
  spot(axis, at, value = 0) {
    const foot = {
      x: this.left + axis.start[0] * this.zoom,
      y: this.top - axis.start[1] * this.zoom,
    };
    const out = (this.reach * value) / this.range;
    return moved(moved(foot, this.along(axis), at * this.zoom), this.across(axis), out);
  }

  /**
   * How far a segment's middle lies from its chord.
   * @param {Segment} segment
   */
  bulge({ start, end, curve, middle }) {
    if (curve !== "above" && curve !== "below") return 0;
    if (typeof middle === "number") return middle - (start + end) / 2;
    const depth = Math.abs(end - start) / 5 || USUAL_BULGE * this.range;
    return Math.max(depth, (USUAL_BULGE * this.range) / 2) * (curve === "above" ? 1 : -1);
  }

  /**
   * @param {Axis} axis
   * @param {Segment} segment
   */
  line(axis, segment) {
    const { from, to, start, end } = segment;
    const bulge = this.bulge(segment);
    const count = bulge ? SAMPLES : 1;
    const shares = Array.from({ length: count + 1 }, (_, index) => index / count);
    return written(
      shares.map((t) =>
        this.spot(
          axis,
          from + t * (to - from),
          start + t * (end - start) + 4 * t * (1 - t) * bulge,
        ),
      ),
    );
  }

  /**
   * The points of a member's whole diagram, its jumps included.
   * @param {Axis} axis
   * @param {Segment[]} segments
   */
  trace(axis, segments) {
    if (segments.length === 0) return "";
    const lines = segments.map((segment) => this.line(axis, segment));
    const feet = [segments[0].from, segments[segments.length - 1].to].map((at) =>
      written([this.spot(axis, at)]),
    );
    return [feet[0], ...lines, feet[1]].join(" ");
  }
}

/**
 * @param {Spot} spot
 * @param {Spot} way
 * @param {number} far
 */
export function moved(spot, way, far) {
  return { x: spot.x + way.x * far, y: spot.y + way.y * far };
}

/**
 * @param {Spot} one
 * @param {Spot} other
 */
export function dot(one, other) {
  return one.x * other.x + one.y * other.y;
}

/** @param {Spot[]} spots */
export function written(spots) {
  return spots.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
}
