import { html } from "../../shared/html.js";
import { preferences } from "../../shared/preferences.js";
import { formatPin } from "../../shared/words.js";
import { useRoute } from "../api.js";
import { LoadFailure } from "../frame.js";
import { t } from "../strings.js";

/** @typedef {{id: string, pin: string, title: string, createdAt: number, ended: boolean}} Session */

/** The running sessions, and then the past ones. */
export function Sessions() {
  const route = useRoute("sessions");
  const sessions = /** @type {{sessions: Session[]} | undefined} */ (route.data)?.sessions ?? [];
  if (sessions.length === 0) return html`<${LoadFailure} ...${route} />`;
  const locale =
    navigator.languages.find((tag) => tag.startsWith(preferences.state.lang)) ??
    preferences.state.lang;
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
  return html`<section>
    <h2>${t("sessions")}</h2>
    <ul class="card sessions">
      ${[...sessions]
        .sort((a, b) => Number(a.ended) - Number(b.ended))
        .map(
          (session) => html`<li key=${session.id}>
        <b>${session.title}</b>
        <span class="muted">${dates.format(session.createdAt)}</span>
        <span class="tag ${session.ended ? "" : "good"}">${session.ended ? t("ended") : t("running", { pin: formatPin(session.pin) })}</span>
        <a class="button" href="#session=${session.id}">${t(session.ended ? "results" : "resume")}</a>
      </li>`,
        )}
    </ul>
  </section>`;
}
