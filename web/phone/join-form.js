import { html } from "../shared/html.js";
import { Emblem } from "../shared/ui/icon.js";
import { formatPin } from "../shared/words.js";
import { digits } from "./entrance.js";
import { recallTicket } from "./keepsakes.js";
import { t } from "./strings.js";

/** @param {import("./entrance.js").EntranceState} state */
function complaint({ refusal, code }) {
  switch (refusal?.code) {
    case undefined:
      return undefined;
    case "no-session":
      return { field: "pin", text: t("noSession") };
    case "name-taken":
      return { field: "name", text: t("nameTaken") };
    case "closed":
      return { field: "pin", text: t("alreadyEnded") };
    default:
      return code === undefined
        ? { field: "name", text: refusal?.message }
        : { field: "code", text: t("badCode") };
  }
}

/** @param {{entrance: import("./entrance.js").Entrance}} props */
export function JoinForm({ entrance }) {
  const { pin, askPin, code } = entrance.state;
  const wrong = complaint(entrance.state);
  const moving = code !== undefined;
  const returning = !moving && recallTicket(digits(pin))?.joined;

  /**
   * @param {"pin" | "name" | "code"} name
   * @param {object} attributes
   */
  const field = (name, attributes) => html`<label class="field" key=${name}>
    <span>${t(name)}</span>
    <input name=${name} required autocomplete="off" spellcheck=${false} value=${entrance.state[name]}
      aria-invalid=${wrong?.field === name} aria-describedby=${wrong?.field === name ? "complaint" : undefined}
      onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => entrance.set({ [name]: event.currentTarget.value })} ...${attributes} />
  </label>`;

  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    entrance.enter();
  };
  return html`<form class="join" onSubmit=${submit}>
    <${Emblem} />
    <h1>${t(moving ? "takeSeat" : "joinTitle")}</h1>
    ${askPin ? field("pin", { inputmode: "numeric", maxlength: 12, pattern: ".*[0-9０-９].*" }) : html`<p class="muted">${t("pinIs", { pin: formatPin(pin) })}</p>`}
    ${moving && field("code", { autocapitalize: "characters", maxlength: 40 })}
    ${!moving && !returning && field("name", { maxlength: 40, pattern: ".*\\S.*", autocomplete: "nickname", enterkeyhint: "go" })}
    ${wrong && html`<p id="complaint" class="complaint" role="alert">${wrong.text}</p>`}
    <button class="button primary large">${t(returning ? "rejoin" : "join")}</button>
    <button type="button" class="button quiet" onClick=${() => entrance.set({ code: moving ? undefined : "", refusal: undefined })}>
      ${t(moving ? "joinByName" : "haveCode")}
    </button>
  </form>`;
}
