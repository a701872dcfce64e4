import { html } from "../html.js";
import { peopleWords } from "../people.js";
import { useSecondsLeft } from "./countdown.js";

/**
 * How long until auto-run opens `round`, or ends the quiz if that is past the last.
 * @param {{at: number, round: number, rounds: number, clock: import("./countdown.js").Clock}} props
 */
export function NextUp({ at, round, rounds, clock }) {
  const seconds = useSecondsLeft(at, clock);
  const what = round > rounds ? "podiumIn" : round === 1 ? "startsIn" : "nextIn";
  return html`<b class="next-up">${peopleWords(what, { seconds })}</b>`;
}

/**
 * What auto-run is waiting for, for the stage and the console.
 * @param {{room: import("../people.js").PeopledRoom, clock: import("./countdown.js").Clock}} props
 */
export function AutoRunStatus({ room, clock }) {
  const { ready, nextAt, players, phase } = room;
  if (ready === undefined || (phase !== "lobby" && phase !== "revealed")) return null;
  return html`<p class="auto-run">
    ${nextAt && html`<${NextUp} at=${nextAt} round=${room.round + 1} rounds=${room.rounds} clock=${clock} />`}
    <span>${peopleWords("readyCount", { ready, players })}</span>
  </p>`;
}
