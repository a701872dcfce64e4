package io.kingpost.cluster;

import io.kingpost.game.Command;
import io.kingpost.game.Event;
import io.kingpost.game.Game;
import io.kingpost.game.Refusal;
import io.kingpost.store.Commit;
import io.kingpost.store.SessionDeleted;
import io.kingpost.store.SessionLog;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A node's copy of a session, which holds committed events only. Everything that clients are told
 * is read from a replica. Commits may reach it late, twice or never: it fills any gap from the log.
 */
public final class Replica {
  private static final Logger LOG = LoggerFactory.getLogger(Replica.class);

  /** The refusal for whatever could not be saved or read just now. */
  public static final Refusal RETRY =
      Refusal.of(
          Refusal.Code.RETRY,
          "The server cannot do that just now. Send it again shortly.",
          "服务器暂时无法处理，请稍后重新发送。");

  /** The refusal for anything that is asked of a session after it was deleted. */
  public static final Refusal DELETED =
      Refusal.of(Refusal.Code.NO_SESSION, "This session has been deleted.", "本场测验已被删除。");

  private final String session;
  private final Game game;
  private final SessionLog log;
  private final Function<Command, Future<Reply>> owner;
  private final NavigableMap<Long, Commit> early = new TreeMap<>();
  private Consumer<Event> listener = event -> {};
  private final List<Event> applied;
  private final IntSupplier naps;
  private int napsAtLastRead;
  private long seq;
  private long rankedSeq;
  private boolean reading;
  private @Nullable Promise<Void> nextRead;
  private int asking;
  private boolean troubled;
  private final Promise<Void> deletion = Promise.promise();

  /**
   * Starts from the whole log. {@code naps} counts the times that the process has been frozen since
   * it was read.
   */
  Replica(
      String session,
      List<Commit> commits,
      SessionLog log,
      Function<Command, Future<Reply>> owner,
      IntSupplier naps) {
    this.naps = naps;
    this.session = session;
    this.log = log;
    this.owner = owner;
    applied = new ArrayList<>(Commit.eventsOf(commits));
    game = Game.of(applied);
    seq = commits.size();
    rankedSeq = commits.stream().filter(Commit::ranks).mapToLong(Commit::seq).max().orElse(0);
  }

  public String session() {
    return session;
  }

  /** The game, to be read and never changed. */
  public Game game() {
    return game;
  }

  /**
   * Tells the listener of each event, just after the game has taken it in. When catching up, it is
   * not told of the opening of a round that is already known to be closed.
   */
  public void listen(Consumer<Event> listener) {
    this.listener = listener;
  }

  public Ranking ranking() {
    return Ranking.of(game, rankedSeq);
  }

  /** Whether the last command found the database failing. */
  public boolean troubled() {
    return troubled;
  }

  /** Completes if the session is found to have been deleted. */
  public Future<Void> deletion() {
    return deletion.future();
  }

  void noteDeleted() {
    deletion.tryComplete();
  }

  /** Whether any command or read is under way. */
  public boolean busy() {
    return asking > 0 || reading;
  }

  /**
   * Sends a command to the session's owner. Completes, and never fails, with the refusal if there
   * was one. Otherwise the command's events are on disk, and in this replica's game.
   */
  public Future<Optional<Refusal>> ask(Command command) {
    asking++;
    return owner
        .apply(command)
        .compose(this::absorb)
        .otherwise(Optional.of(RETRY))
        .andThen(done -> asking--);
  }

  /** Completes once the game holds everything that was committed before this call. */
  public Future<Void> refresh() {
    Promise<Void> read = nextRead == null ? Promise.promise() : nextRead;
    nextRead = read;
    readIfWanted();
    return read.future();
  }

  /** What it has taken in, from which a new owner on this node can start. */
  History history() {
    return new History(seq, List.copyOf(applied));
  }

  void offer(Commit commit) {
    if (commit.seq() == seq + 1 && !hasSlept()) {
      apply(List.of(commit));
    } else if (commit.seq() > seq) {
      early.put(commit.seq(), commit);
      catchUp();
    }
  }

  /** Reads what it has missed. A failed read is made good by the next commit or command. */
  void catchUp() {
    refresh().onFailure(cause -> LOG.debug("Session {} could not catch up", session, cause));
  }

  /**
   * After a freeze, news that was waiting is old news, and is not passed on until the log has been
   * read.
   */
  private boolean hasSlept() {
    return naps.getAsInt() != napsAtLastRead;
  }

  private Future<Optional<Refusal>> absorb(Reply reply) {
    if (reply instanceof Reply.Deleted) {
      noteDeleted();
      return Future.succeededFuture(Optional.of(DELETED));
    }
    if (!(reply instanceof Reply.Decided decided)) {
      troubled |= reply instanceof Reply.Unsaved;
      return Future.succeededFuture(Optional.of(RETRY));
    }
    troubled = decided.troubled();
    Optional<Refusal> refusal = Optional.ofNullable(decided.refusal());
    return decided.seq() <= seq && !hasSlept()
        ? Future.succeededFuture(refusal)
        : refresh().map(refusal);
  }

  private void readIfWanted() {
    Promise<Void> read = nextRead;
    if (reading || read == null) {
      return;
    }
    nextRead = null;
    reading = true;
    int napsBefore = naps.getAsInt();
    log.read(session, seq)
        .onComplete(
            result -> {
              if (naps.getAsInt() != napsBefore) {
                reading = false;
                refresh().onComplete(read);
                return;
              }
              if (result.succeeded()) {
                napsAtLastRead = napsBefore;
                apply(result.result());
              } else if (result.cause() instanceof SessionDeleted) {
                noteDeleted();
              }
              reading = false;
              read.handle(result.mapEmpty());
              readIfWanted();
            });
  }

  private void apply(List<Commit> commits) {
    List<Event> events = new ArrayList<>();
    commits.forEach(commit -> early.put(commit.seq(), commit));
    while (!early.isEmpty() && early.firstKey() <= seq + 1) {
      Commit next = early.pollFirstEntry().getValue();
      if (next.seq() == seq + 1) {
        seq++;
        rankedSeq = next.ranks() ? seq : rankedSeq;
        events.addAll(next.events());
      }
    }
    applied.addAll(events);
    int lastClosed = 0;
    for (Event event : events) {
      lastClosed = event instanceof Event.Closed closed ? closed.round() : lastClosed;
    }
    for (Event event : events) {
      game.apply(event);
      if (!(event instanceof Event.Opened opened && opened.round() <= lastClosed)) {
        tell(event);
      }
    }
  }

  private void tell(Event event) {
    try {
      listener.accept(event);
    } catch (RuntimeException e) {
      LOG.error("Session {} could not announce {}", session, event.getClass().getSimpleName(), e);
    }
  }
}
