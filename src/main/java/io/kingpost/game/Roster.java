package io.kingpost.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The seats of a session, and the secrets that hold them. */
public final class Roster {
  private final List<Seat> seats = new ArrayList<>();
  private final List<String> secretHashes = new ArrayList<>();
  private final Map<String, Integer> bySecret = new HashMap<>();
  private final Map<String, Integer> byPlayer = new HashMap<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byStudentNumber = new HashMap<>();
  private final Set<Integer> absent = new TreeSet<>();
  private final Set<String> retiredSecrets = new HashSet<>();
  private final Map<Integer, Event.MoveOffered> offers = new HashMap<>();
  private final Teams teams = new Teams();
  private int changes;

  Roster() {}

  /** Every seat that was ever taken, by number. Some may have been removed since. */
  public List<Seat> seats() {
    return Collections.unmodifiableList(seats);
  }

  /** How many are in the room, which leaves out the removed and the banned. */
  public int size() {
    return seats.size() - absent.size();
  }

  public boolean isSeated(int seat) {
    return seats.get(seat).isSeated();
  }

  /** The seats of the removed and the banned. */
  public List<Seat> removed() {
    return absent.stream().map(seats::get).toList();
  }

  /** The last few of those in the room, in order of joining. */
  public List<Seat> latest(int count) {
    List<Seat> latest = new ArrayList<>();
    IntStream.iterate(seats.size() - 1, number -> number >= 0, number -> number - 1)
        .mapToObj(seats::get)
        .filter(Seat::isSeated)
        .limit(count)
        .forEach(seat -> latest.add(0, seat));
    return latest;
  }

  /** How many of those in the room have answered in a round's present vote. */
  public int answered(Round round) {
    int gone = 0;
    for (int seat : absent) {
      gone += round.hasVoted(seat) ? 1 : 0;
    }
    return round.votes() - gone;
  }

  /** How often a seat has been changed since it was taken, which tells a list that it is stale. */
  public int changes() {
    return changes;
  }

  boolean isPresent(int seat) {
    return !absent.contains(seat);
  }

  public Teams teams() {
    return teams;
  }

  /** The seat in the room that a secret holds. */
  public Optional<Seat> withSecret(String secretHash) {
    return heldBy(secretHash).filter(Seat::isSeated);
  }

  /** The seat with an id, in the room or not. */
  public Optional<Seat> withPlayer(String player) {
    return Optional.ofNullable(byPlayer.get(player)).map(seats::get);
  }

  /** The seat that a secret holds, in the room or not. */
  Optional<Seat> heldBy(String secretHash) {
    return Optional.ofNullable(bySecret.get(secretHash)).map(seats::get);
  }

  Optional<Seat> withName(String name) {
    return Optional.ofNullable(byName.get(Names.key(name))).map(seats::get);
  }

  Optional<Seat> withStudentNumber(String studentNumber) {
    return Optional.ofNullable(byStudentNumber.get(Names.key(studentNumber))).map(seats::get);
  }

  /** Whether this secret held a seat that has since moved to another device. */
  boolean isRetired(String secretHash) {
    return retiredSecrets.contains(secretHash);
  }

  Optional<Event.MoveOffered> offer(String codeHash) {
    return offers.values().stream().filter(offer -> offer.codeHash().equals(codeHash)).findFirst();
  }

  void add(Event.Joined joined) {
    Seat seat =
        new Seat(
            seats.size(),
            joined.player(),
            joined.name(),
            joined.team(),
            joined.studentNumber(),
            Seat.Status.SEATED,
            1);
    seats.add(seat);
    secretHashes.add(joined.secretHash());
    bySecret.put(joined.secretHash(), seat.number());
    byPlayer.put(seat.player(), seat.number());
    list(seat);
  }

  void add(Event.MoveOffered offer) {
    offers.put(offer.seat(), offer);
  }

  void move(Event.Moved moved) {
    String old = secretHashes.set(moved.seat(), moved.secretHash());
    bySecret.remove(old);
    retiredSecrets.add(old);
    retiredSecrets.remove(moved.secretHash());
    bySecret.put(moved.secretHash(), moved.seat());
    offers.remove(moved.seat());
  }

  void apply(RosterEvent event) {
    Seat seat = seats.get(event.seat());
    if (event instanceof RosterEvent.Renamed renamed) {
      replace(seat.named(renamed.name()));
    } else if (event instanceof RosterEvent.Assigned assigned) {
      replace(seat.in(assigned.team()));
    } else if (event instanceof RosterEvent.Removed removed) {
      offers.remove(seat.number());
      replace(seat.with(removed.banned() ? Seat.Status.BANNED : Seat.Status.REMOVED));
    } else if (event instanceof RosterEvent.Returned back) {
      replace(
          new Seat(
              seat.number(),
              seat.player(),
              back.name(),
              back.team(),
              back.studentNumber(),
              Seat.Status.SEATED,
              seat.visit() + 1));
    }
  }

  private void replace(Seat seat) {
    changes++;
    Seat old = seats.set(seat.number(), seat);
    byName.remove(Names.key(old.name()), old.number());
    if (old.studentNumber() != null) {
      byStudentNumber.remove(Names.key(old.studentNumber()), old.number());
    }
    absent.remove(old.number());
    teams.remove(old);
    list(seat);
  }

  /** A removed seat frees its name and student number. A banned one keeps others from them. */
  private void list(Seat seat) {
    if (seat.status() != Seat.Status.REMOVED) {
      byName.putIfAbsent(Names.key(seat.name()), seat.number());
      if (seat.studentNumber() != null) {
        byStudentNumber.putIfAbsent(Names.key(seat.studentNumber()), seat.number());
      }
    }
    if (seat.isSeated()) {
      teams.add(seat);
    } else {
      absent.add(seat.number());
    }
  }
}
