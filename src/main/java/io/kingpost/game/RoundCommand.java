package io.kingpost.game;

/**
 * A host's request about the running order, a round's clock or a round's marks. Those that a later
 * one could undo carry an {@code id}, so that a late repeat does nothing.
 */
public sealed interface RoundCommand extends Command {
  record Pause(int round, String id, boolean on) implements RoundCommand {}

  record AddTime(int round, String id, int seconds) implements RoundCommand {}

  record GiveExtraTime(String id, String player, int percent) implements RoundCommand {}

  record Discuss(int round) implements RoundCommand {}

  record VoteAgain(int round) implements RoundCommand {}

  /** Abandons the present round, for no points, and opens the next. */
  record Skip(int round) implements RoundCommand {}

  /** Leaves out the next question, if the session still has this many {@code rounds}. */
  record Drop(int round, int rounds) implements RoundCommand {}

  /** Opens this round with the problems of the one before, each seat getting other numbers. */
  record AskAgain(int round) implements RoundCommand {}

  /** Opens this round with a question from outside the plan. */
  record Push(int round, Plan.Question question, Pool pool) implements RoundCommand {}

  record AcceptAnswer(int round, String id, boolean on, String by, String player)
      implements RoundCommand {}

  record VoidRound(int round, String id, boolean on, String by) implements RoundCommand {}
}
