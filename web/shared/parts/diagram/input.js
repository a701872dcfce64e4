import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../../html.js";
import { t as shared } from "../../strings.js";
import { CURVES, Editor } from "./editor.js";
import { asDiagram, peakOf, spansOf } from "./model.js";
import { Pad } from "./pad.js";
import { rangeFor, readValue } from "./scale.js";
import { placeOf, t } from "./strings.js";

/** @import { Cursor } from "./editor.js" */
/** @import { Spot } from "./layout.js" */

/** Pressing a button must not put the keypad away. */
const keepFocus = (/** @type {Event} */ event) => event.preventDefault();

/** @param {import("../kinds.js").InputProps} props */
export function Input({ part: asked, value, onChange, locked, aria }) {
  const part = asDiagram(asked);
  const [cursor, setCursor] = useState(
    /** @returns {Cursor} */
    () => ({
      tip: { span: 0, end: "start" },
      opened: [],
      range: rangeFor(part, peakOf(spansOf(part.members, value))),
    }),
  );
  const editor = new Editor(part, value, cursor, onChange, (change) =>
    setCursor((old) => ({ ...old, ...change })),
  );
  return html`<div class="sketch ${editor.layout.level ? "" : "tall"}" role="group" ...${aria}>
    <${Pad} editor=${editor} locked=${locked} />
    ${!locked && html`<${Tools} editor=${editor} />`}
  </div>`;
}

/** @param {{editor: Editor}} props */
function Tools({ editor }) {
  const { layout, span, part } = editor;
  const across = layout.across(span.axis);
  const along = layout.along(span.axis);
  return html`<div class="sketch-tools">
      <${Key} name="previous" label=${t("previous")} onClick=${() => editor.step(-1)}><${Glyph} path="m14.5 6-6 6 6 6" /><//>
      ${part.qualitative ? html`<${Nudges} editor=${editor} across=${across} />` : html`<${Field} editor=${editor} />`}
      <${Key} name="forward" label=${t("next")} onClick=${() => editor.step(1)}><${Glyph} path="m9.5 6 6 6-6 6" /><//>
    </div>
    <div class="sketch-tools">
      <${Key} name="jump wide" pressed=${Boolean(editor.jumps)} disabled=${editor.jumps === undefined} onClick=${() => editor.toggleJump()}>${t("jump")}<//>
      <${Key} name="level wide" onClick=${() => editor.level()}>${t("level")}<//>
      ${CURVES.map((curve) => {
        const out = { straight: 0, above: 14, below: -14 }[curve];
        const at = (/** @type {number} */ far, /** @type {number} */ off) =>
          `${12 + along.x * far + across.x * off} ${12 + along.y * far + across.y * off}`;
        return html`<${Key} name=${curve} label=${t(curve)} pressed=${span.curve === curve} onClick=${() => editor.setCurve(curve)}>
          <${Glyph} path="M${at(-10, -out / 4)}Q${at(0, 0.75 * out)} ${at(10, -out / 4)}" />
        <//>`;
      })}
    </div>
    <p class="hint">${t(part.qualitative ? "howToShape" : "howTo")}</p>`;
}

/** @param {{name: string, label?: string, pressed?: boolean, disabled?: boolean, onClick: () => void, children: import("../../html.js").Children}} props */
function Key({ name, label, pressed, children, ...button }) {
  return html`<button type="button" class="sketch-key ${name}" aria-label=${label} title=${label} aria-pressed=${pressed}
    onMouseDown=${keepFocus} ...${button}>${children}</button>`;
}

/** @param {{path: string}} props */
function Glyph({ path }) {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

/** @param {{editor: Editor, across: Spot}} props */
function Nudges({ editor, across }) {
  const arrow = (/** @type {number} */ sign) => {
    const [x, y] = [sign * across.x, sign * across.y];
    const path = `M${12 - 7 * x} ${12 - 7 * y}l${14 * x} ${14 * y}m${-5 * (x + y)} ${5 * (x - y)}l${5 * (x + y)} ${5 * (y - x)}l${5 * (y - x)} ${-5 * (x + y)}`;
    return html`<${Key} name="wide ${sign > 0 ? "more" : "less"}" label=${t(sign > 0 ? "more" : "less")} onClick=${() => editor.nudge(2 * sign)}>
      <${Glyph} path=${path} />
    <//>`;
  };
  const first = across.x + across.y < 0 ? 1 : -1;
  return html`${arrow(first)}<${Key} name="wide zero" label=${t("zero")} onClick=${() => editor.setValue(0)}>0<//>${arrow(-first)}`;
}

/**
 * The chosen ordinate, to type. What is typed stays as typed for as long as it is that ordinate's value.
 * @param {{editor: Editor}} props
 */
function Field({ editor }) {
  const field = useRef(/** @type {HTMLInputElement | null} */ (null));
  const [typed, setTyped] = useState({ text: "", index: -1, value: 0 });
  const { index, value } = editor;
  const text =
    typed.index === index && typed.value === value ? typed.text : value === 0 ? "" : String(value);
  const unreadable = Number.isNaN(readValue(text));
  const place = placeOf(editor, editor.ordinate);
  useLayoutEffect(() => {
    if (document.activeElement === field.current) field.current?.select();
  }, [index]);
  const type = (/** @type {string} */ entry) => {
    const read = readValue(entry);
    setTyped({ text: entry, index, value: Number.isNaN(read) ? value : read });
    if (!Number.isNaN(read)) editor.type(read);
  };
  const moveOn = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    if (!unreadable) editor.step(event.shiftKey ? -1 : 1);
  };
  const changeSign = () => {
    type(/^[-−]/.test(text) ? text.slice(1) : `-${text.replace(/^\+/, "")}`);
    if (value === 0) field.current?.focus();
  };
  return html`<${Key} name="sign" label=${shared("changeSign")} onClick=${changeSign}>±<//>
    <label class="sketch-field ${unreadable ? "unreadable" : ""}">
      <small aria-live="polite">${unreadable ? t("unreadable") : place}</small>
      <input ref=${field} type="text" inputmode="decimal" enterkeyhint="next" autocomplete="off" maxlength="20" placeholder="0"
        value=${text} aria-label=${place} aria-invalid=${unreadable} onKeyDown=${moveOn}
        onFocus=${() => value !== 0 && field.current?.select()} onInput=${() => type(field.current?.value ?? "")} />
      <span>${editor.part.unit}</span>
    </label>`;
}
