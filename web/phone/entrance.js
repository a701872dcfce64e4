import { replaceAddress } from "../shared/storage.js";
import { Store } from "../shared/store.js";
import { keepTicket, keepWork, randomId, recallTicket } from "./keepsakes.js";
import { Seat } from "./seat.js";

/** @import { Refusal } from "../shared/protocol.js" */
/** @import { Ticket } from "./keepsakes.js" */

/**
 * @typedef {object} EntranceState
 * @property {string} pin
 * @property {boolean} askPin
 * @property {string} name
 * @property {string} [team]
 * @property {string} [studentNumber]
 * @property {string} [code] the move code, when the form asks for that instead of a name
 * @property {Refusal} [refusal]
 * @property {Seat} [seat]
 */

/**
 * The way to a seat: from the address, from what the phone has kept, or from the form.
 * @extends {Store<EntranceState>}
 */
export class Entrance extends Store {
  /** @param {URLSearchParams} query */
  constructor(query) {
    const pin = digits(query.get("pin") ?? "");
    super({ pin, askPin: !pin, name: "", code: query.get("seat") ?? undefined });
    if (pin && (this.state.code || recallTicket(pin))) this.enter();
  }

  /**
   * A seat that this phone already has is resumed, unless a new move code is to replace it.
   * @param {boolean} [filledIn] whether the student has sent the form
   */
  enter(filledIn) {
    const { name, team, studentNumber, code } = this.state;
    const pin = digits(this.state.pin);
    const kept = recallTicket(pin);
    /** @type {Ticket} */
    let ticket;
    if (code)
      ticket = kept?.seat === code.trim() ? kept : { secret: randomId(), seat: code.trim() };
    else if (kept && (kept.joined || !filledIn)) ticket = kept;
    else
      ticket = {
        secret: kept?.secret ?? randomId(),
        name: name.trim(),
        team,
        studentNumber,
        returning: kept?.returning,
      };
    if (ticket.secret !== kept?.secret) keepWork(pin, undefined);

    this.state.seat?.close();
    replaceAddress(`?pin=${pin}`);
    const seat = new Seat(pin, ticket, (refusal) => {
      const resuming = ticket.secret === kept?.secret;
      keepTicket(pin, resuming && !kept?.returning ? undefined : kept);
      // A kept secret that the room does not know belongs to an older session with the same PIN.
      const outdated = seat.ticket.joined && refusal.code === "bad-message";
      const askPin = this.state.askPin || refusal.code === "no-session";
      this.set({
        seat: undefined,
        askPin,
        name: name || (ticket.name ?? ""),
        refusal: outdated ? undefined : refusal,
      });
    });
    this.set({ seat, refusal: undefined });
  }

  /** Back to the form, for a student who was removed. */
  comeBack() {
    const { seat } = this.state;
    if (seat) keepTicket(seat.pin, { secret: seat.ticket.secret, returning: true });
    this.set({ seat: undefined, code: undefined });
  }

  /** Back to the empty form. The seat is kept, and its PIN leads back to it. */
  leave() {
    this.state.seat?.close();
    replaceAddress("");
    this.set({
      seat: undefined,
      pin: "",
      team: undefined,
      askPin: true,
      code: undefined,
      refusal: undefined,
    });
  }
}

/**
 * The digits of a PIN, whatever keyboard typed them and however they were spaced.
 * @param {string} text
 */
export function digits(text) {
  return text.normalize("NFKC").replace(/\D/g, "");
}
