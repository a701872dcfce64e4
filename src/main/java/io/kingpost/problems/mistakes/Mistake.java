package io.kingpost.problems.mistakes;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.grading.DiagramKey;
import io.kingpost.grading.Key;
import io.kingpost.grading.Mark;
import io.kingpost.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A likely wrong answer to one part. Sessions store it with the problem.
 *
 * @param id the same in every student's variant. A part may have several answers under one id.
 * @param key gives full credit to the answers that show this mistake
 * @param own absent where the words are those of the {@link Rule} with this id
 */
public record Mistake(String id, Key key, @Nullable Wording own) {
  public Mistake {
    // A round holds thousands of mistakes, with a few ids between them.
    id = id.intern();
  }

  public static Mistake of(Rule rule, Key key) {
    return new Mistake(rule.id(), key, null);
  }

  /** A reversed sign, with a sentence that suits the kind of part. */
  public static Mistake reversed(Key key, Text sentence) {
    Rule rule = Rule.SIGN_REVERSED;
    return new Mistake(rule.id(), key, new Wording(rule.wording().name(), sentence));
  }

  public Wording wording() {
    return own != null ? own : Rule.withId(id).wording();
  }

  /** Whether an answer, as a client sends it, shows this mistake. */
  public boolean matches(JsonNode given) {
    if (key instanceof DiagramKey diagram) {
      return diagram.accepts(diagram.read(given));
    }
    return key.mark(given) instanceof Mark.Graded graded && graded.credit() == 1;
  }
}
