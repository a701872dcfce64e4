package io.kingpost.mechanics.flexibility;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Reaction;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The movement along a unit load, as the terms of the unit-load method that are not zero. */
public record VirtualWork(List<Term> terms) {
  private static final double NOISE = 1e-9;

  /** The part that comes from the members and springs yielding to the real forces. */
  public static VirtualWork elastic(Model model, State unit, State real) {
    List<Term> terms = new ArrayList<>();
    double faint = NOISE * unit.size();
    double noise = NOISE * real.size();
    for (Member member : model.members().values()) {
      double length = model.length(member);
      for (Stretch on : Stretch.all(model, member, Quantity.M, unit, real)) {
        for (Area area : on.areas(noise * length)) {
          double ordinate = on.unit.at(on.from + area.centroid() * area.width());
          if (Math.abs(ordinate) > faint * length) {
            terms.add(new Term.Bending(member, on.from, on.to, area, ordinate));
          }
        }
      }
      if (!member.axiallyRigid()) {
        for (Stretch on : Stretch.all(model, member, Quantity.N, unit, real)) {
          double width = on.to - on.from;
          double force = on.areas(noise).stream().mapToDouble(Area::size).sum() / width;
          if (Math.abs(on.unit.start()) > faint && Math.abs(force) > noise) {
            terms.add(new Term.Axial(member, width, on.unit.start(), force));
          }
        }
      }
    }
    for (Support support : model.supports().values()) {
      for (Term.Spring spring : springs(support, unit, real)) {
        if (Math.abs(spring.unit()) > faint && Math.abs(spring.real()) > noise) {
          terms.add(spring);
        }
      }
    }
    return new VirtualWork(List.copyOf(terms));
  }

  /** The whole movement, with the model's settlements and temperatures. */
  public static VirtualWork of(Model model, State unit, State real) {
    List<Term> terms = new ArrayList<>(elastic(model, unit, real).terms);
    for (Load load : model.loads()) {
      if (load instanceof Load.Temperature heat) {
        Member member = model.member(heat.member());
        Term term =
            new Term.Heat(
                heat,
                heat.strain() == 0 ? 0 : area(unit.diagram(model, member, Quantity.N)),
                heat.curvature() == 0 ? 0 : area(unit.diagram(model, member, Quantity.M)));
        terms.add(term);
      } else if (load instanceof Load.Settlement moved) {
        terms.add(shift(unit, Query.Kind.RX, moved.node(), moved.dx()));
        terms.add(shift(unit, Query.Kind.RY, moved.node(), moved.dy()));
        terms.add(shift(unit, Query.Kind.RM, moved.node(), moved.rotation()));
      }
    }
    return new VirtualWork(terms.stream().filter(term -> term.work() != 0).toList());
  }

  /** The unit force or couple that does work on a displacement. */
  public static Load unitLoad(Query displacement) {
    return switch (displacement.kind()) {
      case UX, RX -> new Load.Force(displacement.place(), 1, 0);
      case UY, RY -> new Load.Force(displacement.place(), 0, 1);
      default -> new Load.Moment(displacement.place(), 1);
    };
  }

  public double total() {
    return total(term -> true);
  }

  public double total(Predicate<Term> counted) {
    double sum = terms.stream().filter(counted).mapToDouble(Term::work).sum();
    double size = terms.stream().filter(counted).mapToDouble(term -> Math.abs(term.work())).sum();
    return Math.abs(sum) <= NOISE * size ? 0 : sum;
  }

  public <T extends Term> List<T> terms(Class<T> kind) {
    return terms.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Whether a load is a movement or a strain, and not a force. */
  public static boolean isImposed(Load load) {
    return load instanceof Load.Settlement || load instanceof Load.Temperature;
  }

  private static Term shift(State unit, Query.Kind kind, String node, double movement) {
    Query reaction = Query.atNode(kind, node);
    return new Term.Shift(reaction, unit.value(reaction), movement);
  }

  private static double area(Diagram straight) {
    return straight.pieces().stream()
        .mapToDouble(piece -> (piece.start() + piece.end()) / 2 * (piece.to() - piece.from()))
        .sum();
  }

  private static List<Term.Spring> springs(Support support, State unit, State real) {
    if (support.kx() + support.ky() + support.kr() == 0) {
      return List.of();
    }
    Reaction one = unit.primary().reaction(support.node());
    Reaction other = real.primary().reaction(support.node());
    List<Point> free =
        switch (support.type()) {
          case PIN, FIXED -> List.of();
          case ROLLER, GUIDED -> List.of(support.direction().normal());
          case SPRING -> List.of(new Point(1, 0), new Point(0, 1));
        };
    List<Term.Spring> springs = new ArrayList<>();
    for (Point way : free) {
      springs.add(
          new Term.Spring(
              way.dot(new Point(one.rx(), one.ry())),
              way.dot(new Point(other.rx(), other.ry())),
              support.kx() * way.x() * way.x() + support.ky() * way.y() * way.y()));
    }
    springs.add(new Term.Spring(one.rm(), other.rm(), support.holdsRotation() ? 0 : support.kr()));
    springs.removeIf(spring -> spring.stiffness() == 0);
    return springs;
  }

  /** A length of a member in which neither diagram breaks. */
  private record Stretch(double from, double to, Diagram.Piece unit, Diagram.Piece real) {
    static List<Stretch> all(
        Model model, Member member, Quantity quantity, State unit, State real) {
      List<Stretch> stretches = new ArrayList<>();
      for (Diagram.Piece one : unit.diagram(model, member, quantity).pieces()) {
        for (Diagram.Piece other : real.diagram(model, member, quantity).pieces()) {
          double from = Math.max(one.from(), other.from());
          double to = Math.min(one.to(), other.to());
          if (to - from > NOISE * model.length(member)) {
            stretches.add(new Stretch(from, to, one, other));
          }
        }
      }
      return stretches;
    }

    List<Area> areas(double noise) {
      return Area.of(real, from, to, noise);
    }
  }
}
