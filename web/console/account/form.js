import { useState } from "preact/hooks";
import { html } from "../../shared/html.js";
import { t } from "./strings.js";

/** @import { Children } from "../../shared/html.js" */
/** @typedef {Record<string, string>} Fields */

/**
 * A form that sends its fields by name, one request at a time, and shows why it was refused.
 * @param {{action: string, onSend: (fields: Fields) => Promise<unknown>, inline?: boolean, children?: Children}} props
 */
export function Form({ action, onSend, inline, children }) {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState("");

  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  async function submit(event) {
    event.preventDefault();
    const form = event.currentTarget;
    const { repeated, ...fields } = /** @type {Fields} */ (Object.fromEntries(new FormData(form)));
    if (repeated !== undefined && repeated !== fields.password) return setFailure(t("differ"));
    setBusy(true);
    setFailure("");
    try {
      await onSend(fields);
      form.reset();
    } catch (error) {
      setFailure(/** @type {Error} */ (error).message);
    }
    setBusy(false);
  }

  return html`<form class="account-form ${inline ? "inline" : ""}" method="post" onSubmit=${submit}>
    ${children}
    <button class="button ${inline ? "" : "primary"}" disabled=${busy}>${action}</button>
    ${failure && html`<p class="complaint" role="alert">${failure}</p>`}
  </form>`;
}

/** @param {{label: string} & Record<string, unknown>} props the rest are the input's */
export function Field({ label, ...input }) {
  return html`<label class="field"><span>${label}</span><input required ...${input} /></label>`;
}

/** @param {{value?: string}} props */
export function Username({ value }) {
  return html`<${Field} label=${t("username")} name="username" defaultValue=${value} autocomplete="username" autocapitalize="none" spellcheck=${false} />`;
}

export function NewPassword() {
  return html`<${Field} label=${t("newPassword")} name="password" type="password" autocomplete="new-password" />
    <${Field} label=${t("repeatPassword")} name="repeated" type="password" autocomplete="new-password" />`;
}
