/**
 * Values that outlive a reload. Where the browser refuses localStorage they are kept in the tab's
 * history entry, which survives a reload though not a new tab.
 */

const PREFIX = "kingpost.v1.";

/**
 * @param {string} key
 * @returns {unknown} the value, or undefined
 */
export function recall(key) {
  try {
    return (
      history.state?.[PREFIX + key] ??
      JSON.parse(localStorage.getItem(PREFIX + key) ?? "null") ??
      undefined
    );
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {unknown} value undefined forgets the key
 */
export function remember(key, value) {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    if (history.state?.[PREFIX + key] !== undefined) keepInHistory(key, undefined);
  } catch {
    keepInHistory(key, value);
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
function keepInHistory(key, value) {
  try {
    history.replaceState({ ...history.state, [PREFIX + key]: value }, "");
  } catch {
    // Safari limits how often this may be done. The page still holds the value.
  }
}

/**
 * Changes the address bar without losing what the history entry keeps.
 * @param {string} suffix a query or a fragment, or nothing
 */
export function replaceAddress(suffix) {
  history.replaceState(history.state, "", location.pathname + suffix);
}
