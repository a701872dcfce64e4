package io.kingpost.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
  private static Unit unit(String text) {
    return Unit.parse(text).orElseThrow();
  }

  /** The customary units follow from 1 in = 25.4 mm and 1 lbf = 4.4482216152605 N. */
  @ParameterizedTest
  @CsvSource({
    "kN, 1",
    "N, 1e-3",
    "MN, 1e3",
    "mm, 1e-3",
    "kN·m, 1",
    "N·mm, 1e-6",
    "N/mm, 1",
    "kN/m², 1",
    "MPa, 1e3",
    "GPa, 1e6",
    "cm^2, 1e-4",
    "mm³, 1e-9",
    "cm4, 1e-8",
    "kN/m^3, 1",
    "Nmm², 1e-9",
    "×10⁶ mm⁴, 1e-6",
    "10^-3 rad, 1e-3",
    "kg, 1e-3",
    "min, 60",
    "%, 0.01",
    "'', 1",
    "1/°C, 1",
    "kN·m/rad, 1",
    "kip, 4.4482216152605",
    "ksi, 6894.757293168361",
    "kip·ft, 1.3558179483314"
  })
  void convertsToAndFromKilonewtonsAndMetres(String text, double base) {
    assertThat(unit(text).toBase(1)).isCloseTo(base, within(base * 1e-12));
    assertThat(unit(text).fromBase(base)).isCloseTo(1, within(1e-12));
  }

  @Test
  void knowsDimensions() {
    assertThat(unit("kN·m").dimension()).isEqualTo(Dimension.MOMENT);
    assertThat(unit("kN/m").dimension()).isEqualTo(Dimension.LINE_LOAD);
    assertThat(unit("kN/m/m").dimension()).isEqualTo(Dimension.STRESS);
    assertThat(unit("kN/(m·m)").dimension()).isEqualTo(Dimension.STRESS);
    assertThat(unit("kg·m/s²").convert(5, unit("N"))).isCloseTo(5, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"kN, kN·m", "Hz, rad/s", "rad, ''", "%, rad", "kg, kN", "°, °C", "mm², mm³"})
  void keepsDifferentKindsApart(String one, String other) {
    assertThat(unit(one).convertsTo(unit(other))).isFalse();
    assertThatThrownBy(() -> unit(other).convert(1, unit(one)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kNN", "mmm", "kN/", "kN·", "kN/m·m", "m^0", "m22", "mN", "qL²", "(kN"})
  void refusesWhatIsNotClearlyAUnit(String text) {
    assertThat(Unit.parse(text)).isEmpty();
  }
}
