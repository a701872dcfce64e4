package io.kingpost.server.rooms;

import io.kingpost.cluster.Loop;
import io.kingpost.cluster.Ranking;
import io.kingpost.cluster.Sessions;
import io.kingpost.store.Commit;
import io.kingpost.store.SessionIndex;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** The rooms on this node. One is read from the log when first wanted, and dropped when idle. */
public final class Rooms {
  private static final long SWEEP_MILLIS = 500;

  private final SessionIndex index;
  private final Sessions sessions;
  private final Loop loop;
  private final Addresses addresses;
  private final Executor background;
  private final Map<String, Future<Optional<Room>>> byId = new HashMap<>();
  private final Map<String, Future<Optional<Room>>> byPin = new HashMap<>();
  private final List<Room> loaded = new ArrayList<>();

  /** Makes an empty set of rooms, which use {@code background} for work that can be done ahead. */
  public Rooms(
      SessionIndex index, Sessions sessions, Loop loop, Addresses addresses, Executor background) {
    this.index = index;
    this.sessions = sessions;
    this.loop = loop;
    this.addresses = addresses;
    this.background = background;
    loop.after(SWEEP_MILLIS, this::sweep);
  }

  /** Fails if the database cannot be read. */
  public Future<Optional<Room>> withId(String id) {
    return find(
        byId,
        id,
        () -> index.withId(id).compose(entry -> entry.map(this::load).orElseGet(Rooms::none)));
  }

  /** Fails if the database cannot be read. */
  public Future<Optional<Room>> withPin(String pin) {
    return find(
        byPin,
        pin,
        () ->
            index
                .withPin(pin)
                .compose(entry -> entry.map(found -> withId(found.id())).orElseGet(Rooms::none)));
  }

  /** A session's whole log, which no room need be in memory for. */
  public Future<List<Commit>> logOf(SessionIndex.Entry entry) {
    return sessions.logOf(entry.id());
  }

  /** Erases a session, and closes its room on every node. */
  public Future<Void> delete(SessionIndex.Entry entry) {
    return index.delete(entry.id()).onSuccess(erased -> sessions.announceDeleted(entry.id()));
  }

  /** How many rooms are in memory. */
  public int size() {
    return loaded.size();
  }

  /** A session's leaderboard as of its entry, or later. In a cluster this seldom needs the log. */
  public Future<Optional<Ranking>> ranking(SessionIndex.Entry entry) {
    return sessions
        .sharedRanking(entry.id(), entry.ranked())
        .compose(
            shared ->
                shared.isPresent()
                    ? Future.succeededFuture(shared)
                    : withId(entry.id())
                        .compose(room -> room.map(Rooms::freshRanking).orElseGet(Rooms::none)));
  }

  private static Future<Optional<Ranking>> freshRanking(Room room) {
    return room.replica().refresh().map(fresh -> Optional.of(room.replica().ranking()));
  }

  /** A hall that joins at once shares one look-up. Only one that found a room is remembered. */
  private static Future<Optional<Room>> find(
      Map<String, Future<Optional<Room>>> known,
      String key,
      Supplier<Future<Optional<Room>>> lookUp) {
    Future<Optional<Room>> room = known.get(key);
    if (room == null) {
      room = lookUp.get();
      known.put(key, room);
      room.onComplete(
          found -> {
            if (found.failed() || found.result().isEmpty()) {
              known.remove(key);
            }
          });
    }
    return room.onSuccess(found -> found.ifPresent(Room::use));
  }

  private Future<Optional<Room>> load(SessionIndex.Entry entry) {
    return sessions
        .follow(entry.id())
        .map(
            replica -> {
              Room room = new Room(entry.account(), replica, loop, addresses, background);
              loaded.add(room);
              replica
                  .deletion()
                  .onSuccess(
                      gone -> {
                        drop(room);
                        room.dismissAll();
                      });
              return Optional.of(room);
            });
  }

  private static <T> Future<Optional<T>> none() {
    return Future.succeededFuture(Optional.empty());
  }

  private void sweep() {
    loop.after(SWEEP_MILLIS, this::sweep);
    for (Room room : List.copyOf(loaded)) {
      if (!room.sweep()) {
        drop(room);
      }
    }
  }

  private void drop(Room room) {
    loaded.remove(room);
    byId.remove(room.replica().session());
    byPin.remove(room.game().pin());
    sessions.unfollow(room.replica());
  }
}
