import { html } from "../html.js";
import { Phrase } from "../text/markdown.js";
import { picked, toggled } from "./picks.js";

/** @type {import("./kinds.js").Kind} */
export const multi = {
  Input({ part, value, onChange, locked, aria }) {
    const ids = part.choices?.map(({ id }) => id) ?? [];
    return html`<div class="choices" role="group" ...${aria}>
      ${part.choices?.map(({ id, text }) => {
        const chosen = picked(value).includes(id);
        return html`<label class="choice ${chosen ? "chosen" : ""}">
          <input type="checkbox" value=${id} checked=${chosen} disabled=${locked} onChange=${() => onChange(toggled(value, id, ids))} />
          <${Phrase} text=${text} />
        </label>`;
      })}
    </div>`;
  },

  Value({ part, value }) {
    const chosen = part.choices?.filter(({ id }) => picked(value).includes(id)) ?? [];
    return html`<span class="picked">${chosen.map(({ text }) => html`<${Phrase} text=${text} />`)}</span>`;
  },
};
