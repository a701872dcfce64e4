import { useRef, useState } from "preact/hooks";
import { html } from "../html.js";
import { t } from "../strings.js";

const MINUS = /^\s*[-−–－]\s*/;

/**
 * A key to four significant figures, which is finer than any tolerance.
 * @param {number} value
 */
function formatKey(value) {
  const rounded = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
  return String(Math.abs(value) < 1e-9 ? 0 : rounded);
}

/**
 * An entry with the other sign. A name in front stays there, and a sum is bracketed.
 * @param {string} text
 */
function negated(text) {
  const [, name = "", entry = ""] = /^(.*[=≈:＝：]\s*)?(.*)$/.exec(text) ?? [];
  const unsigned = entry.replace(MINUS, "").replace(/^\s*[+＋]?/, "");
  if (/[\d)]\s*[-+−]\s*[\d(√]/.test(unsigned)) {
    const inner = /^-\(([^()]*)\)$/.exec(entry)?.[1];
    return name + (inner ?? entry.replace(/^(.*?)(\s*\p{L}[^\d()]*\d?)?$/u, "-($1)$2"));
  }
  return name + (MINUS.test(entry) ? unsigned : `-${unsigned}`);
}

/** @type {import("./kinds.js").Kind} */
export const number = {
  Input({ part, value, onChange, locked, aria }) {
    const field = useRef(/** @type {HTMLInputElement | null} */ (null));
    const text = String(value ?? "");
    const [letters, setLetters] = useState(false);
    const changeSign = () => {
      onChange(negated(text));
      field.current?.focus();
    };
    // A phone reads the input mode only when a field takes the focus, and only during a tap.
    const changeKeyboard = () => {
      setLetters(!letters);
      field.current?.blur();
      field.current?.setAttribute("inputmode", letters ? "decimal" : "text");
      field.current?.focus();
    };
    // The iOS decimal keypad has no minus key. Pressing ours must not put that keypad away.
    return html`<div class="number-input">
      <button type="button" class="sign-key" aria-label=${t("changeSign")} disabled=${locked}
        onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()} onClick=${changeSign}>±</button>
      <label class="number-field">
        <input ref=${field} type="text" inputmode=${letters ? "text" : "decimal"} autocomplete="off" autocapitalize="off" spellcheck=${false}
          maxlength="120" value=${text} disabled=${locked} onInput=${() => onChange(field.current?.value)} ...${aria} />
        <span class="unit">${part.unit}</span>
      </label>
      ${!locked && html`<button type="button" class="keyboard-key" aria-label=${t("fullKeyboard")} aria-pressed=${letters} onClick=${changeKeyboard}>${letters ? "123" : "abc"}</button>`}
    </div>`;
  },

  Value({ part, value }) {
    const text = typeof value === "number" ? formatKey(value) : String(value).trim();
    const hasUnit = /[\p{L}°%‰]\^?[\d²³⁴]?$/u.test(text) && !/\de\d$/i.test(text);
    const unit = part.unit && !hasUnit ? `\u00a0${part.unit}` : "";
    return html`<span class="quantity">${text.replace(MINUS, "−") + unit}</span>`;
  },
};
