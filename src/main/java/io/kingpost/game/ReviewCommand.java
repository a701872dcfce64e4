package io.kingpost.game;

/** The commands of a review. */
public sealed interface ReviewCommand extends Command {
  /** Gives a student one attempt at one round. An attempt that is answered is not given again. */
  record Issue(String secretHash, int round, int attempt) implements ReviewCommand {}

  /** The answer of an attempt after the first. */
  record Practise(Command.Answer answer, int attempt) implements ReviewCommand {}

  record SetDue(long due) implements ReviewCommand {}
}
