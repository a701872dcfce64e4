import { useLayoutEffect, useState } from "preact/hooks";

/**
 * State that lives outside the components which draw it.
 * @template {object} S
 */
export class Store {
  /** @param {S} state */
  constructor(state) {
    this.state = state;
    /** @type {Set<() => void>} */
    this.listeners = new Set();
  }

  /** @param {Partial<S>} changes */
  set(changes) {
    this.state = { ...this.state, ...changes };
    this.listeners.forEach((listener) => listener());
  }

  /**
   * @param {() => void} listener
   * @returns {() => void} what stops it
   */
  subscribe(listener) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}

/**
 * The store's state. The component is drawn again whenever that changes.
 * @template {object} S
 * @param {Store<S>} store
 */
export function useStore(store) {
  const [, setSeen] = useState(store.state);
  useLayoutEffect(() => {
    setSeen(store.state);
    return store.subscribe(() => setSeen(store.state));
  }, [store]);
  return store.state;
}
