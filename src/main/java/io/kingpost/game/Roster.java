package io.kingpost.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The seats of a session, and the secrets that hold them. */
public final class Roster {
  private final List<Seat> seats = new ArrayList<>();
  private final List<String> secretHashes = new ArrayList<>();
  private final Map<String, Seat> bySecret = new HashMap<>();
  private final Map<String, Seat> byPlayer = new HashMap<>();
  private final Set<String> nameKeys = new HashSet<>();
  private final Set<String> retiredSecrets = new HashSet<>();
  private final Map<Integer, Event.MoveOffered> offers = new HashMap<>();

  Roster() {}

  /** The seats in order of joining. */
  public List<Seat> seats() {
    return Collections.unmodifiableList(seats);
  }

  public int size() {
    return seats.size();
  }

  public Optional<Seat> withSecret(String secretHash) {
    return Optional.ofNullable(bySecret.get(secretHash));
  }

  public Optional<Seat> withPlayer(String player) {
    return Optional.ofNullable(byPlayer.get(player));
  }

  boolean hasName(String name) {
    return nameKeys.contains(Names.key(name));
  }

  /** Whether this secret held a seat that has since moved to another device. */
  boolean isRetired(String secretHash) {
    return retiredSecrets.contains(secretHash);
  }

  Optional<Event.MoveOffered> offer(String codeHash) {
    return offers.values().stream().filter(offer -> offer.codeHash().equals(codeHash)).findFirst();
  }

  void add(Event.Joined joined) {
    Seat seat = new Seat(seats.size(), joined.player(), joined.name());
    seats.add(seat);
    secretHashes.add(joined.secretHash());
    bySecret.put(joined.secretHash(), seat);
    byPlayer.put(seat.player(), seat);
    nameKeys.add(Names.key(seat.name()));
  }

  void add(Event.MoveOffered offer) {
    offers.put(offer.seat(), offer);
  }

  void move(Event.Moved moved) {
    String old = secretHashes.set(moved.seat(), moved.secretHash());
    bySecret.remove(old);
    retiredSecrets.add(old);
    retiredSecrets.remove(moved.secretHash());
    bySecret.put(moved.secretHash(), seats.get(moved.seat()));
    offers.remove(moved.seat());
  }
}
