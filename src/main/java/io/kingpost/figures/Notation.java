package io.kingpost.figures;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The drawing habits of a course. They are settings of a quiz, separate from its language. */
public record Notation(MomentSide momentSide, Symbols symbols) {
  public static final Notation DEFAULT = new Notation(MomentSide.TENSION, Symbols.VN);

  /** The side of a member on which its bending moment is drawn. */
  public enum MomentSide {
    @JsonProperty("tension")
    TENSION,
    @JsonProperty("compression")
    COMPRESSION
  }

  /** The letters for shear and axial force: V and N, or F_Q and F_N. */
  public enum Symbols {
    @JsonProperty("vn")
    VN,
    @JsonProperty("fq")
    FQ
  }
}
