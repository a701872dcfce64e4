package io.kingpost.mechanics;

/** Which value is meant where a diagram jumps. */
public enum Side {
  /** Just before the point, written {@code 2-}. */
  BEFORE,
  /** Just after the point, written {@code 2+}. */
  AFTER,
  /** Not said: just after the point, or just before it at the member's far end. */
  UNSAID
}
