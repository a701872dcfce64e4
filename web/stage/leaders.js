import { html } from "../shared/html.js";
import { Notice } from "../shared/ui/notice.js";
import { Standings } from "../shared/ui/standings.js";
import { Fit } from "./fit.js";
import { t } from "./strings.js";

/** @import { Room } from "../shared/protocol.js" */

const NAMES_ON_A_STEP = 4;

/**
 * Nobody is put on the wall for having no points.
 * @param {Room} room
 */
function scorers(room) {
  return room.top.filter(({ total }) => total > 0);
}

/**
 * Whether a tie reaches the end of the list, and so may go on beyond it.
 * @param {Room} room
 * @param {number | undefined} rank
 */
function tieMayGoOn({ top, players }, rank) {
  return players > top.length && top.slice(-2).every((row) => row.rank === rank);
}

/** @param {{room: Room}} props */
export function Leaderboard({ room }) {
  const top = scorers(room);
  if (top.length === 0) return html`<${Notice} title=${t("noPointsYet")} />`;
  return html`<${Fit} name="leaderboard" largest=${1.45}>
    <${Standings} top=${top} movement=${room.round > 1} />
    ${tieMayGoOn(room, top[top.length - 1]?.rank) && html`<p class="muted">${t("andAnyTied")}</p>`}
  <//>`;
}

/** @param {{room: Room}} props */
export function Podium({ room }) {
  const top = scorers(room);
  if (top.length === 0) return html`<${Notice} title=${t("thanks")}><p>${t("noPoints")}</p><//>`;
  const steps = [1, 2, 3]
    .map((rank) => top.filter((row) => row.rank === rank))
    .filter((tied) => tied.length > 0);
  const rest = top.filter(({ rank }) => rank > 3);
  return html`<div class="finale">
    <ol class="podium">
      ${steps.map((tied) => {
        const { rank = 1, total = 0 } = tied[0] ?? {};

        return html`<li class="place-${rank} ${tied.length > NAMES_ON_A_STEP ? "crowded" : ""}">
          <p class="winners ${tied.length > 1 ? "tied" : ""}">
            ${tied.map(({ name }) => html`<bdi>${name}</bdi>`)}${tieMayGoOn(room, rank) && html`<small>${t("andAnyTied")}</small>`}
          </p>
          <div class="step"><b>${rank}</b>${t("points", { points: total })}</div>
        </li>`;
      })}
    </ol>
    ${rest.length > 0 && html`<${Fit} name="runners-up"><${Standings} top=${rest} /><//>`}
  </div>`;
}
