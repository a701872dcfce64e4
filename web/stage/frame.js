import { html } from "../shared/html.js";
import { Countdown } from "../shared/ui/countdown.js";
import { QrCode } from "../shared/ui/figure.js";
import { Brand, Icon } from "../shared/ui/icon.js";
import { AutoRunStatus } from "../shared/ui/next-up.js";
import { Shift } from "../shared/ui/shift.js";
import { Switches } from "../shared/ui/switches.js";
import { Verdicts } from "../shared/ui/tally.js";
import { formatAddress, formatCount, formatPin } from "../shared/words.js";
import { toggleFullScreen } from "./remote.js";
import { t } from "./strings.js";

/** @import { Invite, Room, Tally } from "../shared/protocol.js" */

/** @param {Room} room */
export function showsLeaderboard({ phase, view, settings }) {
  return phase === "revealed" && view === "leaderboard" && !settings.includes("hideLeaderboard");
}

/**
 * How the class did: the shift if it voted twice, and otherwise the verdicts.
 * @param {{room: Room, tally: Tally}} props
 */
function Outcome({ room, tally }) {
  return room.vote === 2 && room.firstVote
    ? html`<${Shift} before=${room.firstVote} after=${tally} />`
    : html`<${Verdicts} tally=${tally} />`;
}

/** @param {Room} room */
function closedWords({ discussing, players, answered }) {
  if (discussing) return t("discuss");
  return t(players > 0 && answered >= players ? "allIn" : "closed");
}

/** @param {{room: Room, title?: string, tally?: Tally, clock: import("../shared/ui/countdown.js").Clock}} props */
export function Header({ room, title, tally, clock }) {
  const { phase, round, rounds } = room;
  const inRound = round > 0 && phase !== "ended";
  const leaderboard = showsLeaderboard(room);
  let kicker = t(leaderboard ? "afterRound" : "round", { round, rounds });
  if (!inRound)
    kicker = phase === "ended" ? t("finalStandings") : t("questionCount", { count: rounds });
  const answered = html`<p class="answered"><b>${formatCount(room.answered)}</b>${t("answeredOf", { players: room.players })}</p>`;
  return html`<header class="masthead">
    <div class="titles" aria-live="polite">
      <p class="kicker">${kicker}</p>
      <h1>${leaderboard ? t("leaderboard") : (inRound && title) || room.title}</h1>
    </div>
    ${inRound && !leaderboard && (phase === "revealed" && tally?.answered ? html`<${Outcome} room=${room} tally=${tally} />` : answered)}
    ${phase === "open" && html`<${Countdown} key=${round} deadline=${room.deadline} seconds=${room.seconds} pausedAt=${room.pausedAt} clock=${clock} />`}
    ${phase === "closed" && html`<p class="closed-tag" role="status">${closedWords(room)}</p>`}
    ${phase === "revealed" && room.voided && !leaderboard && html`<p class="closed-tag">${t("notCounted")}</p>`}
    <${AutoRunStatus} room=${room} clock=${clock} />
  </header>`;
}

/** @param {{invite?: Invite}} props */
export function Footer({ invite }) {
  return html`<footer class="colophon">
    <${Brand} />
    <span class="tools">
      <${Switches} />
      ${document.fullscreenEnabled && html`<button class="tool" aria-label=${t("fullScreen")} title=${t("fullScreen")} onClick=${toggleFullScreen}><${Icon} name="expand" /></button>`}
    </span>
    ${
      invite &&
      html`<p class="join-line">
        <span>${t("joinAt")}</span><b>${formatAddress(invite.address)}</b><span>${t("pin")}</span><b class="pin">${formatPin(invite.pin)}</b>
      </p>
      <${QrCode} svg=${invite.qr} label=${invite.url} />`
    }
  </footer>`;
}
