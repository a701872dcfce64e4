package io.kingpost.mechanics.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Solver;
import io.kingpost.mechanics.Support;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OscillatorTest {
  private static Model cantilever(Point middle, Point tip, double ea) {
    return Model.of(
        Map.of("A", new Point(0, 0), "B", middle, "C", tip),
        List.of(
            Member.beam("AB", "A", "B").withStiffness(9000, ea),
            Member.beam("BC", "B", "C").withStiffness(9000, ea)),
        List.of(Support.of("A", Support.Type.FIXED)),
        List.of());
  }

  @Test
  void aSlopingCantileverVibratesAsALevelOneDoes() {
    Model model = cantilever(new Point(1.5, 2), new Point(3, 4), Member.RIGID);
    List<Oscillator.Mode> modes = new Oscillator(model, Map.of("C", 2.0)).modes();
    assertEquals(1, modes.size());
    assertEquals(Math.sqrt(3 * 9000 / (2.0 * 125)), modes.get(0).omega(), 1e-9);
  }

  @Test
  void aMemberThatStretchesAddsAFreedom() {
    Model model = cantilever(new Point(2, 0), new Point(5, 0), 1e6);
    List<Oscillator.Mode> modes = new Oscillator(model, Map.of("C", 2.0)).modes();
    assertEquals(Math.sqrt(1e6 / 5 / 2), modes.get(1).omega(), 1e-6);
    assertThrows(BadInput.class, new Oscillator(model, Map.of("B", 1.0, "C", 1.0))::modes);
  }

  @Test
  void eachModeIsTheDeflectionUnderItsOwnInertiaForces() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      Point middle = new Point(random.nextDouble(-2, 2), random.nextDouble(2, 4));
      Model model = cantilever(middle, middle.plus(new Point(3, 0.5)), Member.RIGID);
      double mass = random.nextDouble(1, 5);
      for (Oscillator.Mode mode : new Oscillator(model, Map.of("C", mass)).modes()) {
        double inertia = mass * mode.omega() * mode.omega();
        Load load = new Load.Force(new Place.AtNode("C"), inertia, -inertia * mode.ratio());
        Point moved = Solver.solve(model.withLoads(List.of(load))).displacement("C");
        assertEquals(1, moved.x(), 1e-7);
        assertEquals(mode.ratio(), -moved.y(), 1e-7);
      }
    }
  }

  @Test
  void onlyDampingLimitsResonance() {
    assertEquals(10, new Harmonic(1, 20, 0.05).magnification(20), 1e-12);
    assertThrows(BadInput.class, () -> new Harmonic(1, 20, 0).magnification(20));
  }
}
