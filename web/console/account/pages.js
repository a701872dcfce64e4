import { html } from "../../shared/html.js";
import { Account } from "./account.js";
import { ChoosePassword, SignIn } from "./entrance.js";

/**
 * The page about accounts that the fragment, or the want of a cookie, calls for, if any.
 * @param {{signedOut: boolean, badLink?: boolean, onDone: () => void}} state
 */
export function accountPage({ signedOut, badLink, onDone }) {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const code = fragment.get("invite") ?? fragment.get("reset");
  if (code) {
    return html`<${ChoosePassword} key=${code} invited=${fragment.has("invite")} code=${code} onDone=${onDone} />`;
  }
  if (signedOut) return html`<${SignIn} badLink=${badLink} onDone=${onDone} />`;
  return fragment.has("account") ? html`<${Account} />` : undefined;
}
