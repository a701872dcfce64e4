package io.kingpost.grading;

import io.kingpost.text.Text;

/** What a student's entry for a number comes to. */
public sealed interface Reading {
  /** A finite number, in the unit that was asked for. */
  record Value(double value) implements Reading {}

  record Blank() implements Reading {}

  record Unreadable(Text reason) implements Reading {}
}
