package io.kingpost.game;

import io.kingpost.figures.Notation;
import io.kingpost.text.Lang;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a session will ask, and by which rules.
 *
 * @param due when a review ends, in epoch milliseconds, unless its host changes that
 * @param teams how many teams players are dealt into, or 0 if they choose their own
 * @param lang the language for clients that name none
 * @param variants how many sets of numbers a round has, at most
 * @param settings those that are on at the start
 */
public record Plan(
    Text title,
    Mode mode,
    @Nullable Long due,
    int teams,
    Set<Setting> settings,
    Scoring scoring,
    Lang lang,
    Notation notation,
    int variants,
    List<Question> questions) {
  Plan edited(Consumer<List<Question>> edit) {
    List<Question> copy = new ArrayList<>(questions);
    edit.accept(copy);
    return new Plan(
        title, mode, due, teams, settings, scoring, lang, notation, variants, List.copyOf(copy));
  }

  /**
   * The question of one round.
   *
   * @param source the template as it was when the session began, so that no later edit changes it
   */
  public record Question(String template, Text title, String source, int seconds, double weight) {}
}
