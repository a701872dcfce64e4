import { html } from "../html.js";

/** @type {import("./kinds.js").Kind} */
export const text = {
  Input({ value, onChange, locked, aria }) {
    return html`<input class="text-input" type="text" autocomplete="off" autocapitalize="off" spellcheck=${false} maxlength="200"
      value=${String(value ?? "")} disabled=${locked} ...${aria}
      onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => onChange(event.currentTarget.value)} />`;
  },

  Value({ value }) {
    return html`<bdi>${String(value)}</bdi>`;
  },
};
