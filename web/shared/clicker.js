/** A presenter's clicker is a keyboard, and types into whichever window is in front. */

/** @import { Room } from "./protocol.js" */
/** @typedef {"next" | "back"} Press */
/** @typedef {{press: Press, at: string} | {heard: true}} ClickerMessage */

/** @type {Record<string, Press | undefined>} */
const PRESSES = {
  " ": "next",
  PageDown: "next",
  ArrowRight: "next",
  PageUp: "back",
  ArrowLeft: "back",
};

/**
 * Whether a key is free to be a shortcut, and is not being typed into something.
 * @param {KeyboardEvent} event
 */
export function isShortcut(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]"))
    return false;
  const taken =
    event.key === " " ? "input, select, textarea, button, summary" : "input, select, textarea";
  return !(event.target instanceof Element && event.target.closest(taken));
}

/**
 * @param {(press: Press) => void} pressed called once for each press, however long it is held
 * @param {AbortSignal} [signal]
 */
export function listenToClicker(pressed, signal) {
  addEventListener(
    "keydown",
    (event) => {
      if (event.repeat && event.key === "Enter") event.preventDefault();
      const press = PRESSES[event.key];
      if (!press || !isShortcut(event)) return;
      event.preventDefault();
      if (!event.repeat) pressed(press);
    },
    { signal },
  );
  // A control that was clicked with the mouse would keep the focus, and take the next Space.
  addEventListener(
    "click",
    (event) => {
      const control = event.target instanceof Element && event.target.closest("button, summary");
      if (event.detail > 0 && control instanceof HTMLElement) control.blur();
    },
    { signal, capture: true },
  );
}

/**
 * Joins the stages and consoles of one session in one browser.
 * @param {string} session
 */
export function clickerChannel(session) {
  return new BroadcastChannel(`kingpost.clicker.${session}`);
}

/**
 * Names the point that a room has reached. A press passed on from the stage carries this, so it
 * acts once however many consoles hear it.
 * @param {Room} room
 */
export function position(room) {
  const phase = room.phase === "closed" ? "open" : room.phase;
  return `${room.round} ${room.vote} ${room.discussing} ${phase} ${phase === "revealed" ? `${room.view} ${room.step}` : ""}`;
}
