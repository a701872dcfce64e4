import { html } from "../../shared/html.js";
import { replaceAddress } from "../../shared/storage.js";
import { Emblem } from "../../shared/ui/icon.js";
import { account, call } from "../api.js";
import { Frame } from "../frame.js";
import { Field, Form, NewPassword, Username } from "./form.js";
import { t } from "./strings.js";

/** The pages that end with this browser signed in. */

/** @import { Children } from "../../shared/html.js" */
/** @import { Fields } from "./form.js" */

/** @param {{badLink?: boolean, onDone: () => void}} props */
export function SignIn({ badLink, onDone }) {
  const send = (/** @type {Fields} */ fields) => enter("sign-in", fields).then(onDone);
  return html`<${Entrance} title=${t("signInTitle")}>
    ${badLink && html`<p class="complaint" role="alert">${t("badLink")}</p>`}
    <${Form} action=${t("signIn")} onSend=${send}>
      <${Username} />
      <${Field} label=${t("password")} name="password" type="password" autocomplete="current-password" />
    <//>
    <details open=${badLink}>
      <summary>${t("noPassword")}</summary>
      <p class="muted">${t("firstTime")}</p>
      <p class="muted">${t("lostPassword")}</p>
      <code class="sample">java -jar kingpost.jar reset-password USERNAME</code>
    </details>
    <a class="button quiet" href="./">${t("studentInstead")}</a>
  <//>`;
}

/**
 * Where an invitation or a reset link leads.
 * @param {{invited: boolean, code: string, onDone: () => void}} props
 */
export function ChoosePassword({ invited, code, onDone }) {
  /** @param {Fields} fields */
  async function send(fields) {
    await enter(invited ? "sign-up" : "reset-password", { ...fields, code });
    replaceAddress("");
    onDone();
  }
  return html`<${Entrance} title=${t(invited ? "invitedTitle" : "resetTitle")}>
    <p class="muted">${t(invited ? "invitedLead" : "resetLead")}</p>
    <${Form} action=${t(invited ? "createAccount" : "savePassword")} onSend=${send}>
      ${invited && html`<${Username} />`}
      <${NewPassword} />
    <//>
    <a class="button quiet" href="#">${t("signInInstead")}</a>
  <//>`;
}

/**
 * @param {string} route
 * @param {Fields} body
 */
async function enter(route, body) {
  await call(route, body);
  account.set({ signedOut: false });
}

/** @param {{title: string, children?: Children}} props */
function Entrance({ title, children }) {
  return html`<${Frame}><main class="entrance"><${Emblem} /><h1>${title}</h1>${children}</main><//>`;
}
