import { recall, remember } from "../shared/storage.js";

/** What a phone keeps for each PIN, so that a reload or a second scan loses nothing. */

/** @import { ByPart } from "../shared/protocol.js" */

/**
 * The claim to a seat. What the form asked, or a move code as `seat`, is sent only until the seat is ours.
 * A `returning` student was removed, and keeps the secret so as to get their points back.
 * @typedef {{secret: string, name?: string, team?: string, studentNumber?: string, seat?: string, joined?: boolean, returning?: boolean}} Ticket
 */

/**
 * What was typed in a round. It has an `id` from the moment that it is sent. While it is
 * meant to take the place of a saved answer, `replaces` is that answer's id.
 * @typedef {{round: number, attempt?: number, parts: ByPart, id?: string, replaces?: string, vote?: number}} Work
 */

/** 128 random bits. `crypto.randomUUID` does not exist on plain HTTP. */
export function randomId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {string} pin */
export function recallTicket(pin) {
  const ticket = /** @type {Ticket | undefined} */ (recall(`ticket.${pin}`));
  return typeof ticket?.secret === "string" ? ticket : undefined;
}

/**
 * @param {string} pin
 * @param {Ticket | undefined} ticket
 */
export function keepTicket(pin, ticket) {
  remember(`ticket.${pin}`, ticket);
}

/**
 * @param {string} pin
 * @param {number} round
 * @param {number} [attempt] in a review
 * @returns {Work}
 */
export function recallWork(pin, round, attempt) {
  const work = /** @type {Work | undefined} */ (recall(`work.${pin}`));
  return work?.round === round && work.attempt === attempt && work.parts
    ? work
    : { round, attempt, parts: {} };
}

/**
 * @param {string} pin
 * @param {Work | undefined} work
 */
export function keepWork(pin, work) {
  remember(`work.${pin}`, work);
}
