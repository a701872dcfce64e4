import { useState } from "preact/hooks";
import { html } from "../../shared/html.js";
import { account, call, useRoute } from "../api.js";
import { t } from "./strings.js";

/** @typedef {{username: string, hasPassword: boolean, admin: boolean}} Profile */

/** The header's way to the account page, and out. */
export function AccountMenu() {
  const profile = /** @type {Profile | undefined} */ (useRoute("account").data);
  if (!profile) return null;
  return html`<a class="button ${profile.hasPassword ? "quiet" : "accented"}" href="#account" title=${t("account")}>
      <bdi class="username">${profile.hasPassword ? profile.username : t("choosePassword")}</bdi>
    </a>
    <${SignOut} />`;
}

export function SignOut() {
  const [failed, setFailed] = useState(false);
  const signOut = () =>
    call("sign-out", {}).then(
      () => account.set({ signedOut: true }),
      () => setFailed(true),
    );
  return html`${failed && html`<span class="complaint" role="alert">${t("stillSignedIn")}</span>`}
    <button class="button quiet" onClick=${signOut}>${t("signOut")}</button>`;
}
