package io.kingpost.mechanics;

/** The loads on one element of the {@link StiffnessMethod}, by its shape functions. */
final class ElementLoads {
  /** Along, across and couple at the start, and the same at the end. */
  final double[] nodal = new double[6];

  double strain;
  double curvature;
  private final double length;
  private final double cos;
  private final double sin;

  ElementLoads(Model model, Member member) {
    length = model.length(member);
    cos = model.direction(member).x();
    sin = model.direction(member).y();
    String name = member.name();
    for (Load load : model.loads()) {
      if (load instanceof Load.Force f
          && f.place() instanceof Place.OnMember on
          && on.member().equals(name)) {
        add(on.at(), f.fx(), f.fy(), 0);
      } else if (load instanceof Load.Moment m
          && m.place() instanceof Place.OnMember on
          && on.member().equals(name)) {
        add(on.at(), 0, 0, m.m());
      } else if (load instanceof Load.Distributed spread && spread.member().equals(name)) {
        integrate(spread);
      } else if (load instanceof Load.Temperature heat && heat.member().equals(name)) {
        strain += heat.alpha() * (heat.top() + heat.bottom()) / 2;
        curvature += heat.alpha() * (heat.bottom() - heat.top()) / heat.depth();
      }
    }
  }

  /** Three Gauss points are exact for a linear load on a cubic. */
  private void integrate(Load.Distributed load) {
    for (int point = -1; point <= 1; point++) {
      double share = (1 + point * Math.sqrt(0.6)) / 2;
      double width = load.end() - load.start();
      double at = load.start() + share * width;
      double force =
          (load.qStart() + share * (load.qEnd() - load.qStart()))
              * width
              * (point == 0 ? 8 : 5)
              / 18;
      switch (load.direction()) {
        case X -> add(at, force, 0, 0);
        case Y -> add(at, 0, force, 0);
        case X_PROJECTED -> add(at, force * Math.abs(sin), 0, 0);
        case Y_PROJECTED -> add(at, 0, force * Math.abs(cos), 0);
        case NORMAL -> add(at, -force * sin, force * cos, 0);
        case AXIAL -> add(at, force * cos, force * sin, 0);
      }
    }
  }

  private void add(double at, double fx, double fy, double couple) {
    double along = fx * cos + fy * sin;
    double across = fy * cos - fx * sin;
    double b = at / length;
    double a = 1 - b;
    nodal[0] += along * a;
    nodal[1] += across * a * a * (1 + 2 * b) - couple * 6 * a * b / length;
    nodal[2] += across * length * a * a * b + couple * a * (1 - 3 * b);
    nodal[3] += along * b;
    nodal[4] += across * b * b * (1 + 2 * a) + couple * 6 * a * b / length;
    nodal[5] += -across * length * a * b * b + couple * b * (1 - 3 * a);
  }
}
