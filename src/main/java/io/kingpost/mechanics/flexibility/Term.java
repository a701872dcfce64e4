package io.kingpost.mechanics.flexibility;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Query;

/** One term of a sum of virtual work. */
public sealed interface Term {
  /** The movement that it adds, in m or rad. */
  double work();

  /** An area of the real moment diagram, and the unit diagram's ordinate at its centroid. */
  record Bending(Member member, double from, double to, Area area, double ordinate)
      implements Term {
    @Override
    public double work() {
      return area.size() * ordinate / member.ei();
    }
  }

  /** A length of a member that stretches. {@code real} is its mean force. */
  record Axial(Member member, double length, double unit, double real) implements Term {
    @Override
    public double work() {
      return unit * real * length / member.ea();
    }
  }

  /** A spring's force in the two states. */
  record Spring(double unit, double real, double stiffness) implements Term {
    @Override
    public double work() {
      return unit * real / stiffness;
    }
  }

  /** A heated member, and the areas of the unit state's diagrams on it. */
  record Heat(Load.Temperature load, double axialArea, double momentArea) implements Term {
    @Override
    public double work() {
      return load.strain() * axialArea + load.curvature() * momentArea;
    }
  }

  /** A support's movement, and the unit state's reaction in that direction. */
  record Shift(Query reaction, double unit, double movement) implements Term {
    @Override
    public double work() {
      return -unit * movement;
    }
  }
}
