import { clickerChannel, listenToClicker, position } from "../../shared/clicker.js";
import { presentRound, RoomFeed } from "../../shared/room-feed.js";
import { Store } from "../../shared/store.js";
import { account } from "../api.js";
import { s } from "../steering/strings.js";
import { t } from "../strings.js";

/** @import { Room } from "../../shared/protocol.js" */
/** @typedef {{settling: boolean, waiting: boolean}} HostState */

/** How long a new step ignores presses. A reveal cannot be undone, so it waits longer. */
const SETTLE_MS = 700;
const SETTLE_STEP_MS = 200;
const SETTLE_OPEN_MS = 2000;

/**
 * The one thing to do next. Each command names its round, so sending it twice does it once.
 * @param {Room} room
 * @param {number} steps how many the worked example has
 * @returns {{label: string, command: object} | undefined}
 */
export function nextStep({ phase, round, rounds, view, step, discussing, settings }, steps) {
  if (phase === "ended" || phase === "reviewing") return undefined;
  if (discussing) return { label: s("voteAgain"), command: { type: "vote-again", round } };
  const unranked = settings.includes("hideLeaderboard");
  if (phase === "open" || phase === "closed")
    return { label: t("reveal"), command: { type: "reveal", round } };
  if (phase === "revealed" && view !== "leaderboard") {
    if (step !== undefined && step < steps) {
      return {
        label: t("showStep", { step: step + 1, steps }),
        command: { type: "show", round, view: "solution", step: step + 1 },
      };
    }
    if (!unranked)
      return { label: t("showLeaderboard"), command: { type: "show", round, view: "leaderboard" } };
  }
  if (round >= rounds)
    return { label: unranked ? s("finish") : t("showPodium"), command: { type: "end" } };
  return {
    label: t("openRound", { round: round + 1 }),
    command: { type: "open", round: round + 1 },
  };
}

/**
 * Steps a session on, from the button, the keys, or a stage in the same browser.
 * @extends {Store<HostState>}
 */
export class Host extends Store {
  /** @param {string} session */
  constructor(session) {
    super({ settling: false, waiting: false });
    this.feed = new RoomFeed({ type: "host", session });
    this.at = "";
    this.settledAt = 0;
    this.timer = 0;
    this.listening = new AbortController();
    this.channel = clickerChannel(session);
    this.channel.onmessage = (event) => this.heard(event.data);
    this.feed.subscribe(() => this.follow());
    listenToClicker((press) => this.press(press), this.listening.signal);
  }

  /** @param {import("../../shared/clicker.js").Press} press */
  press(press) {
    const { room, connection } = this.feed.state;
    // The clock decides and not the timer, which a browser delays while this tab is hidden.
    if (!room || connection !== "online" || performance.now() < this.settledAt) return;
    if (press === "back") {
      if (room.phase !== "revealed") return;
      if (room.view === "leaderboard") this.show({});
      else this.show({ step: Math.max(0, (room.step ?? this.steps() + 1) - 1) });
      return;
    }
    const step = nextStep(room, this.steps());
    if (!step) return;
    this.feed.send(step.command);
    this.set({ waiting: true });
  }

  /** How many steps the round's worked example has. */
  steps() {
    return presentRound(this.feed.state).solution?.solution.length ?? 0;
  }

  /**
   * Turns the stage to the solution.
   * @param {{diagram?: string, step?: number}} choice with no step, all of them show
   */
  show(choice) {
    this.feed.send({
      type: "show",
      round: this.feed.state.room?.round,
      view: "solution",
      ...choice,
    });
  }

  close() {
    clearTimeout(this.timer);
    this.listening.abort();
    this.channel.close();
    this.feed.close();
  }

  /**
   * @private
   * @param {import("../../shared/clicker.js").ClickerMessage} message
   */
  heard(message) {
    if (!("press" in message)) return;
    this.channel.postMessage({ heard: true });
    if (message.at === this.at) this.press(message.press);
  }

  /** @private */
  follow() {
    const { room, connection, refusal, denied } = this.feed.state;
    if (denied?.code === "forbidden") account.set({ signedOut: true });
    if (refusal || connection !== "online") this.set({ waiting: false });
    if (!room || position(room) === this.at) return;
    this.at = position(room);
    const midway = room.phase === "revealed" && room.step && room.step < this.steps();
    const answering = room.phase === "open" || room.phase === "closed";
    const pause = answering ? SETTLE_OPEN_MS : midway ? SETTLE_STEP_MS : SETTLE_MS;
    this.settledAt = performance.now() + pause;
    this.set({ settling: true, waiting: false });
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.set({ settling: false }), pause);
  }
}
