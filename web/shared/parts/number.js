import { useRef } from "preact/hooks";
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

/** @type {import("./kinds.js").Kind} */
export const number = {
  Input({ part, value, onChange, locked, aria }) {
    const field = useRef(/** @type {HTMLInputElement | null} */ (null));
    const text = String(value ?? "");
    const changeSign = () => {
      onChange(MINUS.test(text) ? text.replace(MINUS, "") : `-${text.replace(/^\s*\+?/, "")}`);
      field.current?.focus();
    };
    // The iOS decimal keypad has no minus key. Pressing ours must not put that keypad away.
    return html`<div class="number-input">
      <button type="button" class="sign-key" aria-label=${t("changeSign")} disabled=${locked}
        onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()} onClick=${changeSign}>±</button>
      <label class="number-field">
        <input ref=${field} type="text" inputmode="decimal" autocomplete="off" autocapitalize="off" spellcheck=${false}
          maxlength="60" value=${text} disabled=${locked} onInput=${() => onChange(field.current?.value)} ...${aria} />
        <span class="unit">${part.unit}</span>
      </label>
    </div>`;
  },

  Value({ part, value }) {
    const text = typeof value === "number" ? formatKey(value) : String(value).trim();
    const hasUnit = /\p{L}[\d²³⁴]?$/u.test(text) && !/\de\d$/i.test(text);
    const unit = part.unit && !hasUnit ? `\u00a0${part.unit}` : "";
    return html`<span class="quantity">${text.replace(MINUS, "−") + unit}</span>`;
  },
};
