import { useState } from "preact/hooks";
import { html } from "../../shared/html.js";
import { call, useRoute } from "../api.js";
import { Frame, LoadFailure } from "../frame.js";
import { Field, Form, NewPassword, Username } from "./form.js";
import { Colleagues, Invitations, Tokens } from "./lists.js";
import { SignOut } from "./menu.js";
import { t } from "./strings.js";

/** @import { Profile } from "./menu.js" */

export function Account() {
  const route = useRoute("account");
  const profile = /** @type {Profile | undefined} */ (route.data);
  return html`<${Frame} actions=${html`<a class="button quiet" href="#">${t("allQuizzes")}</a><${SignOut} />`}>
    <main class="account">
      <h1>${t("account")}</h1>
      <${LoadFailure} ...${route} />
      ${
        profile &&
        html`<${Password} profile=${profile} onSaved=${route.reload} />
        <div class="column">
          ${profile.admin && html`<${Invitations} /><${Colleagues} />`}
          <${Tokens} />
        </div>`
      }
    </main>
  <//>`;
}

/** @param {{profile: Profile, onSaved: () => void}} props */
function Password({ profile, onSaved }) {
  const [saved, setSaved] = useState(false);
  /** @param {import("./form.js").Fields} fields */
  async function send(fields) {
    setSaved(false);
    await call("account/password", fields);
    setSaved(true);
    onSaved();
  }
  return html`<section class="card">
    <h2>${t(profile.hasPassword ? "changePassword" : "choosePassword")}</h2>
    <p class="muted">${t(profile.hasPassword ? "changeLead" : "chooseLead")}</p>
    <${Form} action=${t("savePassword")} onSend=${send}>
      <${Username} value=${profile.username} />
      ${profile.hasPassword && html`<${Field} label=${t("currentPassword")} name="current" type="password" autocomplete="current-password" />`}
      <${NewPassword} />
    <//>
    ${saved && html`<p class="aside good" role="status">${t("saved")}</p>`}
  </section>`;
}
