import { isPassing, jitter, Link } from "./link.js";
import { onLanguageChange, preferences } from "./preferences.js";
import { Store } from "./store.js";

/** @import { Invite, MoveCode, Refusal, Room, RoomMessage, RoundProblem, Solution, Tally } from "./protocol.js" */

/**
 * @typedef {object} RoomState
 * @property {"connecting" | "online" | "offline"} connection
 * @property {Refusal} [denied] why the server will not show this room
 * @property {Refusal} [refusal] why the last command was refused
 * @property {Room} [room]
 * @property {Invite} [invite]
 * @property {RoundProblem} [problem]
 * @property {Solution} [solution]
 * @property {Tally} [tally]
 * @property {import("./review.js").Progress} [progress]
 * @property {MoveCode} [moveCode]
 * @property {string} [stageKey]
 * @property {string[]} [addresses]
 */

/**
 * The latest that a stage or a console has heard of its room.
 * @extends {Store<RoomState>}
 */
export class RoomFeed extends Store {
  /** @param {{type: "host" | "stage", session: string, key?: string}} greeting */
  constructor(greeting) {
    super({ connection: "connecting" });
    this.greeting = greeting;
    this.admitted = false;
    /** @type {object | undefined} */
    this.lastCommand = undefined;
    this.resendTimer = 0;
    /** @type {Link<RoomMessage>} */
    this.link = new Link({
      opened: () => this.greet(),
      received: (message) => this.receive(message),
      dropped: () => this.set({ connection: "offline" }),
    });
    this.stopFollowingLanguage = onLanguageChange(() => this.greet());
  }

  /** @param {object} command */
  send(command) {
    clearTimeout(this.resendTimer);
    this.lastCommand = command;
    this.link.send(command);
    this.link.ping();
    this.set({ refusal: undefined });
  }

  close() {
    clearTimeout(this.resendTimer);
    this.stopFollowingLanguage();
    this.link.close();
  }

  /** @private */
  greet() {
    this.admitted = false;
    this.link.send({ ...this.greeting, lang: preferences.state.lang });
  }

  /**
   * @private
   * @param {RoomMessage} message
   */
  receive(message) {
    switch (message.type) {
      case "hosting":
        this.admitted = true;
        return this.set({
          connection: "online",
          stageKey: message.stageKey,
          addresses: message.addresses,
        });
      case "watching":
        this.admitted = true;
        return this.set({ connection: "online" });
      case "room":
      case "progress":
      case "invite":
      case "problem":
      case "solution":
      case "tally":
        return this.set({ [message.type]: message });
      case "move-code":
        return this.set({ moveCode: message });
      case "error":
        return this.refused(message);
    }
  }

  /**
   * @private
   * @param {Refusal} refusal
   */
  refused(refusal) {
    if (isPassing(refusal)) {
      clearTimeout(this.resendTimer);
      this.resendTimer = window.setTimeout(() => {
        if (!this.admitted) this.greet();
        else if (this.lastCommand) this.link.send(this.lastCommand);
      }, jitter(1500));
    } else if (this.admitted) {
      this.set({ refusal });
    } else {
      this.close();
      this.set({ denied: refusal });
    }
  }
}

/**
 * What belongs to the room's present round. Messages come one at a time, so the rest may be stale.
 * @param {RoomState} state
 */
export function presentRound({ room, problem, solution, tally }) {
  return {
    problem: problem?.round === room?.round ? problem : undefined,
    solution: solution?.round === room?.round ? solution : undefined,
    tally: tally?.round === room?.round ? tally : undefined,
  };
}
