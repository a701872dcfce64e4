import { useState } from "preact/hooks";
import { html } from "../../shared/html.js";
import { Dialog } from "../../shared/ui/dialog.js";
import { Banner } from "../../shared/ui/notice.js";
import { call } from "../api.js";
import { t } from "./strings.js";

/**
 * Asks before it deletes a session.
 * @param {{session: {id: string, title: string, ended: boolean}, onClose: () => void}} props
 */
export function Deletion({ session, onClose }) {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState("");
  function erase() {
    setBusy(true);
    call(`sessions/${session.id}`, undefined, "DELETE").then(onClose, (error) => {
      setFailure(error.message);
      setBusy(false);
    });
  }
  return html`<${Dialog} title=${t("deleteTitle")} onClose=${onClose}>
    <p>${t("deleteWarning", { title: session.title })}</p>
    ${!session.ended && html`<${Banner}>${t("deleteRunning")}<//>`}
    ${failure && html`<${Banner} tone="bad">${failure}<//>`}
    <div class="actions">
      <button class="button" onClick=${onClose}>${t("keep")}</button>
      <button class="button danger" disabled=${busy} onClick=${erase}>${t("deleteNow")}</button>
    </div>
  <//>`;
}
