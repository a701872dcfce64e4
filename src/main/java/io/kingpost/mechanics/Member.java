package io.kingpost.mechanics;

/**
 * A straight member. Its local x runs from {@code from} to {@code to}, and its local y is 90°
 * counter-clockwise from that.
 *
 * @param hingedStart always true for a bar, as is {@code hingedEnd}
 * @param ea {@link #RIGID} where the member does not stretch
 */
public record Member(
    String name,
    String from,
    String to,
    Kind kind,
    boolean hingedStart,
    boolean hingedEnd,
    double ei,
    double ea) {
  public static final double RIGID = Double.POSITIVE_INFINITY;

  /** A bar is a beam that is hinged at both ends. */
  public enum Kind {
    BEAM,
    BAR
  }

  public Member {
    hingedStart |= kind == Kind.BAR;
    hingedEnd |= kind == Kind.BAR;
  }

  /** An axially rigid beam with no hinges and an EI of 1. */
  public static Member beam(String name, String from, String to) {
    return new Member(name, from, to, Kind.BEAM, false, false, 1, RIGID);
  }

  /** An axially rigid bar. */
  public static Member bar(String name, String from, String to) {
    return new Member(name, from, to, Kind.BAR, true, true, 1, RIGID);
  }

  public Member withHinges(boolean start, boolean end) {
    return new Member(name, from, to, kind, start, end, ei, ea);
  }

  public Member withStiffness(double newEi, double newEa) {
    return new Member(name, from, to, kind, hingedStart, hingedEnd, newEi, newEa);
  }

  public boolean axiallyRigid() {
    return ea == RIGID;
  }

  public boolean touches(String node) {
    return from.equals(node) || to.equals(node);
  }

  /** Whether one of its ends is at this node and has no hinge. */
  public boolean rigidlyJoinedAt(String node) {
    return (from.equals(node) && !hingedStart) || (to.equals(node) && !hingedEnd);
  }
}
