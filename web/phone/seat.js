import { isPassing, jitter, Link } from "../shared/link.js";
import { isBlank } from "../shared/parts/kinds.js";
import { onLanguageChange, preferences } from "../shared/preferences.js";
import { Store } from "../shared/store.js";
import { keepTicket, keepWork, randomId, recallWork } from "./keepsakes.js";
import { noteVisit } from "./study/earlier.js";
import { Study } from "./study/study.js";

/** @import { Ending, PlayerMessage, Question, Refusal, Result } from "../shared/protocol.js" */
/** @import { Ticket, Work } from "./keepsakes.js" */

/**
 * @typedef {object} SeatState
 * @property {boolean} offline
 * @property {Work} work
 * @property {{player: string, name: string, team?: string, title: string, rounds: number}} [me]
 * @property {Question} [question]
 * @property {boolean} [saved] the server has the answer on disk
 * @property {boolean} [closed] the round takes no more answers
 * @property {boolean} [discussing] a second vote is to come
 * @property {Refusal} [refusal] why the answer came back
 * @property {Result} [result]
 * @property {Ending} [ending]
 * @property {boolean} [moved]
 * @property {{banned: boolean}} [turnedOut]
 * @property {import("../shared/people.js").Cue} [cue]
 */

const RESEND_MS = 5000;
const RETRY_MS = 1500;

/**
 * One student's place in a session. It goes on sending its join, and then its answer, until the
 * server has replied, across reconnections and reloads.
 * @extends {Store<SeatState>}
 */
export class Seat extends Store {
  /**
   * @param {string} pin
   * @param {Ticket} ticket
   * @param {(refusal: Refusal) => void} turnedAway called if the server gives no seat
   */
  constructor(pin, ticket, turnedAway) {
    super({ offline: false, work: { round: 0, parts: {} } });
    this.pin = pin;
    this.ticket = ticket;
    this.turnedAway = turnedAway;
    this.admitted = false;
    this.resendTimer = 0;
    keepTicket(pin, ticket);
    this.study = new Study((wish) => this.admitted && this.link.send(wish));
    this.link = this.connect();
    this.stopFollowingLanguage = onLanguageChange(() => this.join());
  }

  /** Shows the student's own questions after the end, when the connection has been let go. */
  lookBack() {
    this.link.close();
    this.admitted = false;
    this.link = this.connect();
    this.study.ask({ type: "summary" });
  }

  /**
   * @private
   * @returns {Link<PlayerMessage>}
   */
  connect() {
    return new Link({
      opened: () => this.join(),
      received: (message) => this.study.receive(message) || this.receive(message),
      dropped: () => this.set({ offline: true }),
    });
  }

  /**
   * @param {string} part
   * @param {unknown} value
   */
  edit(part, value) {
    const { work, refusal } = this.state;
    if (work.id) return;
    this.keep({ ...work, parts: { ...work.parts, [part]: value } });
    if (refusal?.part === part) this.set({ refusal: undefined });
  }

  submit() {
    if (this.state.work.id) return;
    this.keep({ ...this.state.work, id: randomId() });
    this.set({ refusal: undefined });
    this.sendOutstanding();
    this.link.ping();
  }

  /** Unlocks a saved answer, which stands until another is saved. */
  change() {
    const { work, saved } = this.state;
    if (!saved) return;
    this.keep({ ...work, id: undefined, replaces: work.id });
    this.set({ saved: false });
  }

  close() {
    clearTimeout(this.resendTimer);
    this.study.stop();
    this.stopFollowingLanguage();
    this.link.close();
  }

  /**
   * @private
   * @param {Work} work
   */
  keep(work) {
    keepWork(this.pin, work);
    this.set({ work });
  }

  /** @private */
  join() {
    this.admitted = false;
    this.sendOutstanding();
  }

  /** @private */
  sendOutstanding() {
    const { work, saved, closed, result } = this.state;
    if (!this.admitted) {
      const { secret, name, team, studentNumber, seat, joined } = this.ticket;
      this.link.send({
        type: "join",
        pin: this.pin,
        secret,
        lang: preferences.state.lang,
        ...(joined ? {} : { name, team, studentNumber, seat }),
      });
    } else if (work.id && !saved && !closed && !result) {
      const parts = Object.fromEntries(
        Object.entries(work.parts).filter(([, value]) => !isBlank(value)),
      );
      this.link.send({
        type: "answer",
        id: work.id,
        round: work.round,
        attempt: work.attempt,
        parts,
      });
    } else {
      return;
    }
    this.resendWithin(RESEND_MS);
  }

  /**
   * @private
   * @param {number} ms
   */
  resendWithin(ms) {
    clearTimeout(this.resendTimer);
    this.resendTimer = window.setTimeout(() => this.sendOutstanding(), jitter(ms));
  }

  /**
   * @private
   * @param {PlayerMessage} message
   */
  receive(message) {
    const { question, work } = this.state;
    switch (message.type) {
      case "joined":
        this.admitted = true;
        this.ticket = { secret: this.ticket.secret, seat: this.ticket.seat, joined: true };
        keepTicket(this.pin, this.ticket);
        noteVisit(this.pin, message.title);
        return this.set({ me: message, cue: undefined, offline: false });
      case "question":
        if (message.round !== work.round || message.attempt !== work.attempt) {
          this.set({
            work: recallWork(this.pin, message.round, message.attempt),
            saved: false,
            closed: false,
            refusal: undefined,
          });
        }
        this.followVote(message.vote);
        this.set({ question: message, result: undefined, closed: false, discussing: false });
        return this.sendOutstanding();
      case "saved":
        return this.showSaved(message);
      case "changeable":
        return this.set({ question: question && { ...question, changeable: message.on } });
      case "discuss":
        return this.set(message.round === work.round ? { discussing: true, closed: true } : {});
      case "ack":
        return this.set(message.id === work.id ? { saved: true } : {});
      case "deadline":
        if (message.round !== question?.round) return;
        this.set({
          question: {
            ...question,
            deadline: message.deadline,
            seconds: message.seconds,
            pausedAt: message.pausedAt,
          },
          closed: false,
        });
        return this.sendOutstanding();
      case "closed":
        return this.set(message.round === work.round ? { closed: true } : {});
      case "result":
        return this.showResult(message);
      case "ended":
        keepWork(this.pin, undefined);
        clearTimeout(this.resendTimer);
        if (!this.study.busy()) this.link.close();
        return this.set({ ending: message });
      case "auto-run":
        return this.set({ cue: message });
      case "seat":
        return this.set({
          me: this.state.me && { ...this.state.me, name: message.name, team: message.team },
        });
      case "removed":
        return this.turnOut(message.banned);
      case "moved":
        return this.giveUp();
      case "error":
        return this.refused(message);
    }
  }

  /**
   * What was sent in the first vote, in time or not, must not be taken for the second.
   * @private
   * @param {number | undefined} vote
   */
  followVote(vote) {
    const { work } = this.state;
    if (vote !== 2 || work.vote === 2) return;
    this.keep({ ...work, vote, id: undefined });
    this.set({ saved: false });
  }

  /**
   * @private
   * @param {Extract<PlayerMessage, {type: "saved"}>} answer
   */
  showSaved({ round, parts, id, firstVote }) {
    const { work } = this.state;
    if (round !== work.round || id === work.replaces) return;
    this.keep({ round, parts, vote: work.vote, ...(firstVote ? { replaces: id } : { id }) });
    this.set({ saved: !firstVote, refusal: undefined });
  }

  /**
   * @private
   * @param {Result} result
   */
  showResult(result) {
    const { question, work } = this.state;
    const problem = result.problem ?? (question?.round === result.round ? question : undefined);
    this.set({
      result: { ...result, problem },
      work: work.round === result.round ? work : recallWork(this.pin, result.round, result.attempt),
    });
  }

  /**
   * @private
   * @param {boolean} banned
   */
  turnOut(banned) {
    this.close();
    this.set({ turnedOut: { banned }, offline: false });
  }

  /** @private */
  giveUp() {
    keepTicket(this.pin, undefined);
    keepWork(this.pin, undefined);
    this.close();
    this.set({ moved: true, offline: false });
  }

  /**
   * @private
   * @param {Refusal} refusal
   */
  refused(refusal) {
    const { work } = this.state;
    if (isPassing(refusal)) {
      this.resendWithin(RETRY_MS);
    } else if (refusal.id === undefined) {
      if (this.admitted) return;
      const { code, reason } = refusal;
      if (reason === "removed" || (reason === "banned" && this.ticket.joined))
        return this.turnOut(reason === "banned");
      if (code === "forbidden" && !reason && this.ticket.joined) return this.giveUp();
      this.close();
      this.turnedAway(refusal);
    } else if (refusal.id === work.id) {
      this.answerRefused(refusal);
    }
  }

  /**
   * @private
   * @param {Refusal} refusal
   */
  answerRefused(refusal) {
    if (refusal.code === "closed") {
      this.set({ closed: true });
    } else if (refusal.code === "already-answered" || refusal.code === "forbidden") {
      // Another tab answered, or the seat moved. Joining again tells which, and what was saved.
      this.keep({ ...this.state.work, replaces: undefined });
      this.join();
    } else {
      this.keep({ ...this.state.work, id: undefined });
      this.set({ refusal });
    }
  }
}
