import { html } from "../html.js";
import { Phrase } from "../text/markdown.js";
import { Figure } from "../ui/figure.js";

/** @type {import("./kinds.js").Kind} */
export const choice = {
  Input({ part, value, onChange, locked, aria }) {
    return html`<div class="choices" role="radiogroup" ...${aria}>
      ${part.choices?.map(
        ({ id, text, figure }) => html`<label class="choice ${id === value ? "chosen" : ""}">
        <input type="radio" name=${part.id} value=${id} checked=${id === value} disabled=${locked} onChange=${() => onChange(id)} />
        <${Phrase} text=${text} />
        <${Figure} svg=${figure} />
      </label>`,
      )}
    </div>`;
  },

  Value({ part, value }) {
    return html`<${Phrase} text=${part.choices?.find(({ id }) => id === value)?.text ?? String(value)} />`;
  },
};
