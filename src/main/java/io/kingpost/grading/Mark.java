package io.kingpost.grading;

import io.kingpost.text.Text;

/** What came of reading one part of an answer. */
public sealed interface Mark {
  /** The part was understood, and earns a credit from 0 to 1. */
  record Graded(double credit) implements Mark {}

  /** The part was left empty. */
  record Blank() implements Mark {}

  /** The part could not be understood, which is not the same as wrong. The reason is plain text. */
  record Unreadable(Text reason) implements Mark {}
}
