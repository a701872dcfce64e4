package io.kingpost.problems.dynamics;

import io.kingpost.mechanics.dynamics.Harmonic;
import io.kingpost.mechanics.dynamics.Oscillator;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.List;

/** Explains frequencies, modes and magnification, from the flexibilities. */
public record VibrationWords(Oscillator system) {
  /** The circular frequencies. */
  public Text frequencies() {
    List<Oscillator.Mode> modes = system.modes();
    String first = Tex.number(system.mass(0));
    String own = Tex.number(system.flexibility(0, 0));
    if (modes.size() == 1) {
      return Prose.of(
          "The mass that moves is $m = %s$ t. With $\\delta_{11}$ in m/kN, %s.",
          "参与振动的质量 $m = %s$ t。$\\delta_{11}$ 以 m/kN 计，%s。",
          first,
          Tex.stated(
              "\\omega = 1 / \\sqrt{m \\delta_{11}} = 1 / \\sqrt{%s \\times %s}"
                  .formatted(first, own),
              modes.get(0).omega(),
              "rad/s"));
    }
    double slow = root(0);
    double fast = root(1);
    return Prose.paragraphs(
        Prose.of(
            "The masses that move are $m_1 = %s$ t and $m_2 = %s$ t. With each $\\delta$ in mm/kN and $\\lambda = 1000 / \\omega^2$, the frequency equation is",
            "参与振动的质量 $m_1 = %s$ t，$m_2 = %s$ t。各 $\\delta$ 以 mm/kN 计，令 $\\lambda = 1000 / \\omega^2$，频率方程为",
            first,
            Tex.number(system.mass(1))),
        Text.of(
            "$(\\delta_{11} m_1 - \\lambda)(\\delta_{22} m_2 - \\lambda) - \\delta_{12}^2 m_1 m_2 = 0$"),
        Prose.of(
            "That is $\\lambda^2 - %s \\lambda + %s = 0$, so %s and %s. Then %s and %s.",
            "即 $\\lambda^2 - %s \\lambda + %s = 0$，解得 %s，%s。故 %s，%s。",
            Tex.number(slow + fast),
            Tex.number(slow * fast),
            Tex.stated("\\lambda_{1}", slow, ""),
            Tex.stated("\\lambda_{2}", fast, ""),
            Tex.stated("\\omega_{1}", modes.get(0).omega(), "rad/s"),
            Tex.stated("\\omega_{2}", modes.get(1).omega(), "rad/s")));
  }

  private double root(int mode) {
    return FlexibilityWords.MM_PER_M / Math.pow(system.modes().get(mode).omega(), 2);
  }

  /** The shape of a mode, counting from 0. */
  public Text mode(int mode) {
    double ratio = system.modes().get(mode).ratio();
    String working =
        "\\rho_{%d} = \\frac{\\lambda_{%1$d} - \\delta_{11} m_1}{\\delta_{12} m_2} = \\frac{%s - %s}{%s}"
            .formatted(
                mode + 1,
                Tex.number(root(mode)),
                Tex.number(FlexibilityWords.MM_PER_M * system.flexibility(0, 0) * system.mass(0)),
                Tex.number(FlexibilityWords.MM_PER_M * system.flexibility(0, 1) * system.mass(1)));
    return Prose.of(
        "In mode %s the ratio $Y_2 / Y_1$ is %s.",
        "第 %s 振型的振幅比 $Y_2 / Y_1$ 为 %s。", mode + 1, Tex.stated(working, ratio, ""));
  }

  public Text stiffness() {
    String stated = Tex.stated("k = 1 / \\delta_{11}", 1 / system.flexibility(0, 0), "kN/m");
    return Prose.of("The stiffness is %s.", "刚度系数 %s。", stated);
  }

  public Text period() {
    double omega = system.modes().get(0).omega();
    String working = "T = 2\\pi / " + Tex.number(omega);
    return Prose.of("The period is %s.", "周期 %s。", Tex.stated(working, 2 * Math.PI / omega, "s"));
  }

  public Text frequency() {
    double omega = system.modes().get(0).omega();
    String working = "f = " + Tex.number(omega) + " / (2\\pi)";
    return Prose.of(
        "The frequency is %s.", "频率 %s。", Tex.stated(working, omega / (2 * Math.PI), "Hz"));
  }

  public Text magnification(Harmonic force) {
    double omega = system.modes().get(0).omega();
    String ratio = "r = %s / %s".formatted(Tex.number(force.theta()), Tex.number(omega));
    String formula =
        force.damping() == 0
            ? "\\beta = 1 / \\lvert 1 - r^2 \\rvert"
            : "\\beta = 1 / \\sqrt{(1 - r^2)^2 + (2 \\xi r)^2}";
    return Prose.of(
        "The frequency ratio $\\theta / \\omega$ is %s, so %s.",
        "频率比 $\\theta / \\omega$ 为 %s，故 %s。",
        Tex.stated(ratio, force.theta() / omega, ""),
        Tex.stated(formula, force.magnification(omega), ""));
  }
}
