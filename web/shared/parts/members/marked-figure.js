import { useMemo } from "preact/hooks";
import { html } from "../../html.js";
import { Figure } from "../../ui/figure.js";
import { iconPath } from "../../ui/icon.js";
import { along, distance, linesOf, nearest } from "./lines.js";

/** @import { Line } from "./lines.js" */

/**
 * How one member is picked out.
 * @typedef {object} Look
 * @property {string} tone its classes
 * @property {import("../../ui/icon.js").IconName} [icon]
 * @property {string} [words]
 * @property {number} [share] of the class, which sets its weight and depth of colour
 */

/** How far from a member a finger may land, in pixels. */
const REACH = 28;

/** Keeps a mark off the hinges at a member's ends. */
const CLEARANCE = 8;

/**
 * A figure with marks over its members. A tap goes to the nearest, so targets are as large as the
 * figure allows. The marks are for the eye: whoever uses this says the same in words.
 * @param {{svg?: string, members: string[], look: (name: string) => Look | undefined, onTap?: (name: string) => void}} props
 */
export function MarkedFigure({ svg, members, look, onTap }) {
  const drawing = useMemo(() => svg && linesOf(svg, members), [svg, members]);
  if (!drawing) return null;
  const tap = (/** @type {MouseEvent & {currentTarget: SVGSVGElement}} */ event) => {
    const toFigure = event.currentTarget.getScreenCTM()?.inverse();
    if (!toFigure) return;
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    const line = nearest(drawing.lines, point, REACH * toFigure.a);
    if (line) onTap?.(line.name);
  };
  const marks = drawing.lines.flatMap((line) => {
    const one = look(line.name);
    return one ? [{ line, look: one }] : [];
  });
  return html`<${Figure} svg=${svg}>
    <svg class="member-marks ${onTap ? "tappable" : ""}" viewBox=${drawing.viewBox} aria-hidden="true" onClick=${onTap && tap}>
      ${marks.map((mark) => html`<${Stroke} ...${mark} />`)}
      ${marks.map((mark) => html`<${Badge} ...${mark} />`)}
    </svg>
  <//>`;
}

/** @param {{line: Line, look: Look}} props */
function Stroke({ line, look }) {
  const inset = Math.min(0.3, (CLEARANCE + 4 * (look.share ?? 0)) / distance(line.from, line.to));
  const from = along(line, inset);
  const to = along(line, 1 - inset);
  return html`<line class=${look.tone} data-mark=${line.name} style=${{ "--share": look.share }} x1=${from.x} y1=${from.y} x2=${to.x} y2=${to.y} />`;
}

/** @param {{line: Line, look: Look}} props */
function Badge({ line, look: { tone, icon, words = "" } }) {
  if (!icon && !words) return null;
  const width = words ? 7.2 * words.length + (icon ? 20 : 9) : 16;
  return html`<g class="member-badge ${tone}" data-badge=${line.name} transform="translate(${line.badge.x - width / 2} ${line.badge.y - 8})">
    <rect width=${width} height="16" rx="8" />
    ${icon && html`<path d=${iconPath(icon)} transform="translate(2 2) scale(.5)" />`}
    ${words && html`<text x=${width - 4.5} y="12.3">${words}</text>`}
  </g>`;
}
