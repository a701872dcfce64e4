package io.kingpost.grading;

import io.kingpost.text.Text;
import java.util.List;

/** What came of reading one part of an answer. */
public sealed interface Mark {
  /**
   * The part was understood, and earns a credit from 0 to 1.
   *
   * @param remarks short ids, stored with the answer, that {@link Key#explain} turns into sentences
   */
  record Graded(double credit, List<String> remarks) implements Mark {
    public Graded(double credit) {
      this(credit, List.of());
    }
  }

  /** The part was left empty. */
  record Blank() implements Mark {}

  /** The part could not be understood, which is not the same as wrong. The reason is plain text. */
  record Unreadable(Text reason) implements Mark {}
}
