import { isLevel, Layout } from "./layout.js";
import { drawingOf, indexOf, jumpAt, ordinatesOf, peakOf, spansOf, withValue } from "./model.js";
import { rangeFor, snap, stepFor } from "./scale.js";

/** @import { Curve, DiagramPart, Drawing, Ordinate, Span, Tip } from "./model.js" */

/** @typedef {{tip: Tip, opened: number[], range: number}} Cursor what is not part of the answer */

/** @type {Curve[]} */
export const CURVES = ["straight", "above", "below"];

const BEAM = { width: 328, height: Infinity, reach: 62, margin: 22 };
const FRAME = { width: 328, height: 260, reach: 44, margin: 22 };

/** How far the middle of a span is pulled from its chord before it bends. */
const BEND = 7;

/** A drawing at one moment, and all that can be done to it. */
export class Editor {
  /**
   * @param {DiagramPart} part
   * @param {unknown} drawing
   * @param {Cursor} cursor
   * @param {(drawing: Drawing) => void} onDraw
   * @param {(change: Partial<Cursor>) => void} onMove
   */
  constructor(part, drawing, cursor, onDraw, onMove) {
    this.part = part;
    this.cursor = cursor;
    this.onDraw = onDraw;
    this.onMove = onMove;
    this.spans = spansOf(part.members, drawing);
    this.ordinates = ordinatesOf(this.spans, cursor.opened);
    this.index = indexOf(this.ordinates, cursor.tip);
    this.ordinate = this.ordinates[this.index];
    this.span = this.spans[cursor.tip.span];
    this.value = this.span[cursor.tip.end];
    const range = Math.max(cursor.range, peakOf(this.spans));
    this.layout = new Layout(part.members, range, isLevel(part.members) ? BEAM : FRAME);
  }

  /** @param {Tip} tip */
  distance({ span, end }) {
    return end === "start" ? this.spans[span].from : this.spans[span].to;
  }

  /**
   * Which way along its member an ordinate keeps clear of another at the same place, if it must.
   * @param {Ordinate} ordinate
   */
  lean(ordinate) {
    const { axis } = this.spans[ordinate.span];
    const node = ordinate.end === "start" ? axis.from : axis.to;
    const corner = this.part.members.some(
      (other) => other !== axis && [other.from, other.to].includes(node),
    );
    if (ordinate.shared || (!corner && jumpAt(this.spans, ordinate) === undefined)) return 0;
    return ordinate.end === "start" ? 1 : -1;
  }

  /**
   * A jump stays open while its two sides pass each other.
   * @private
   * @param {Span[]} spans
   */
  draw(spans) {
    const opened = this.ordinates.filter(
      ({ span, end, shared }) => end === "start" && !shared && this.spans[span].joined,
    );
    this.onMove({ opened: opened.map(({ span }) => span) });
    this.onDraw(drawingOf(spans));
  }

  /** @param {{index: number, bends: boolean}} grip */
  take({ index, bends }) {
    this.onMove({ tip: bends ? { span: index, end: "start" } : this.ordinates[index] });
  }

  /** @param {number} by */
  step(by) {
    const count = this.ordinates.length;
    this.onMove({ tip: this.ordinates[(this.index + by + count) % count] });
  }

  /** @param {number} value */
  setValue(value) {
    this.draw(withValue(this.spans, this.ordinate, value));
  }

  /**
   * Sets a value, and fits the scale to the drawing.
   * @param {number} value
   */
  type(value) {
    const spans = withValue(this.spans, this.ordinate, value);
    this.draw(spans);
    this.onMove({ range: rangeFor(this.part, peakOf(spans)) });
  }

  /** @param {number} steps */
  nudge(steps) {
    const { range } = this.cursor;
    this.setValue(snap(this.part, range, this.value + steps * stepFor(this.part, range)));
  }

  /**
   * Starts a drag. The function that it returns takes how far the grip is pulled to the positive side.
   * @param {{index: number, bends: boolean}} grip
   * @returns {(far: number) => void}
   */
  pull(grip) {
    const { range, reach } = this.layout;
    this.take(grip);
    if (grip.bends) {
      const bent = (this.layout.bulge(this.spans[grip.index]) * reach) / range;
      return (far) => {
        const out = bent + far;
        this.setCurve(Math.abs(out) < BEND ? "straight" : out > 0 ? "above" : "below", grip.index);
      };
    }
    const ordinate = this.ordinates[grip.index];
    const was = this.spans[ordinate.span][ordinate.end];
    const others = this.ordinates
      .filter((one) => one !== ordinate)
      .map(({ span, end }) => this.spans[span][end]);
    return (far) => {
      const value = snap(this.part, range, was + (far * range) / reach, [0, ...others]);
      this.draw(withValue(this.spans, ordinate, value));
    };
  }

  /** Makes room for the next drag. */
  widen() {
    const peak = peakOf(this.spans);
    if (peak > 0) this.onMove({ range: Math.max(this.cursor.range, rangeFor(this.part, peak)) });
  }

  /** Whether the diagram jumps at the chosen section, or nothing where it cannot. */
  get jumps() {
    return jumpAt(this.spans, this.ordinate) === undefined ? undefined : !this.ordinate.shared;
  }

  toggleJump() {
    const span = jumpAt(this.spans, this.ordinate);
    if (span === undefined) return;
    const others = this.cursor.opened.filter((one) => one !== span);
    if (this.ordinate.shared) {
      // With a value already set, the side still to do is the far one.
      const untouched = this.value === 0;
      this.onMove({
        opened: [...others, span],
        tip: untouched ? { span: span - 1, end: "end" } : { span, end: "start" },
      });
    } else {
      this.onDraw(
        drawingOf(withValue(this.spans, { span, end: "start", shared: true }, this.value)),
      );
      this.onMove({ opened: others });
    }
  }

  /**
   * @param {Curve} curve
   * @param {number} span
   */
  setCurve(curve, span = this.cursor.tip.span) {
    this.draw(this.spans.map((one, index) => (index === span ? { ...one, curve } : one)));
  }

  nextCurve() {
    this.setCurve(CURVES[(CURVES.indexOf(this.span.curve) + 1) % CURVES.length]);
  }

  /** Carries the chosen value straight along its span, and goes to the other end. */
  level() {
    const { span, end } = this.cursor.tip;
    const other =
      this.ordinates[indexOf(this.ordinates, { span, end: end === "start" ? "end" : "start" })];
    const spans = withValue(this.spans, other, this.value);
    this.draw(spans.map((one, index) => (index === span ? { ...one, curve: "straight" } : one)));
    if (end === "start") this.onMove({ tip: other });
  }
}
