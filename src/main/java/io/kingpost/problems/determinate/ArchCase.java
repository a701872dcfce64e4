package io.kingpost.problems.determinate;

import io.kingpost.figures.Notation;
import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.arches.Arch;
import io.kingpost.mechanics.arches.Polygon;
import io.kingpost.problems.working.Symbols;
import java.util.Optional;
import java.util.OptionalDouble;

/** One student's arch and its section, and the value, symbol and query of each result. */
record ArchCase(Arch arch, OptionalDouble section, Polygon polygon) {
  private static final double NOISE = 1e-9;

  double x() {
    return section.orElseThrow();
  }

  void check(ArchResult result) {
    if ((result.isShear() || result.isAxial())
        && result.side == Side.UNSAID
        && arch.beam().hasForceAt(x())) {
      throw new BadInput("%1$s jumps at this section; find %1$s- or %1$s+".formatted(result.word));
    }
    if (result == ArchResult.LINE && arch.thrustAt(x()) == 0) {
      throw new BadInput("there is no line of thrust below the tie");
    }
  }

  double value(ArchResult result) {
    double value =
        switch (result) {
          case LEFT -> arch.beam().leftReaction();
          case RIGHT -> arch.beam().rightReaction();
          case THRUST -> arch.thrust();
          case HEIGHT -> arch.height(x());
          case LINE -> arch.thrustLine(x());
          case MOMENT -> arch.moment(x());
          case SHEAR, SHEAR_BEFORE, SHEAR_AFTER -> arch.shear(x(), result.side);
          case AXIAL, AXIAL_BEFORE, AXIAL_AFTER -> arch.axial(x(), result.side);
        };
    return Math.abs(value) < NOISE * scale(result) ? 0 : value;
  }

  /** The size of the terms whose difference a result is. */
  double scale(ArchResult result) {
    return switch (result) {
      case HEIGHT, LINE -> arch.rise();
      case MOMENT -> arch.thrust() * arch.lever();
      default -> Math.max(arch.thrust(), arch.beam().total() / 2);
    };
  }

  Optional<Query> query(ArchResult result) {
    return switch (result) {
      case LEFT -> Optional.of(Query.atNode(Query.Kind.RY, "A"));
      case RIGHT -> Optional.of(Query.atNode(Query.Kind.RY, "B"));
      case THRUST -> Optional.of(polygon.thrust());
      case HEIGHT, LINE -> Optional.empty();
      default ->
          Optional.of(
              polygon.atSection(Query.Kind.valueOf(result.word.substring(0, 1)), result.side));
    };
  }

  String symbol(ArchResult result, Notation notation) {
    return switch (result) {
      case LEFT, RIGHT -> Symbols.of(Query.Kind.RY, result.subscript(), notation);
      case THRUST ->
          Symbols.of(
              polygon.thrust().kind(), arch.tie().isPresent() ? polygon.tie() : "A", notation);
      case HEIGHT -> "y_{K}";
      case LINE -> "z_{K}";
      default -> Symbols.of(query(result).orElseThrow().kind(), result.subscript(), notation);
    };
  }
}
