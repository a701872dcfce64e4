import { useState } from "preact/hooks";
import { call } from "../api.js";

/** Names a command, so that the server knows a repeat of it. */
export function commandId() {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/**
 * Posts to a session's routes, one request at a time.
 * @param {string} session
 * @param {() => void} [done] called after each request that succeeds
 */
export function usePost(session, done) {
  const [state, setState] = useState({ busy: false, failure: "" });
  const post = (/** @type {string} */ route, /** @type {object} */ body) => {
    setState({ busy: true, failure: "" });
    call(`sessions/${encodeURIComponent(session)}/${route}`, { id: commandId(), ...body }).then(
      () => {
        setState({ busy: false, failure: "" });
        done?.();
      },
      (error) => setState({ busy: false, failure: error.message }),
    );
  };
  return { ...state, post };
}
