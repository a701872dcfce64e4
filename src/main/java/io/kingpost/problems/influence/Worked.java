package io.kingpost.problems.influence;

import io.kingpost.text.Text;

/** A value, and the step that finds it. */
public record Worked(double value, Text words) {}
