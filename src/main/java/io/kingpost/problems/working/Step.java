package io.kingpost.problems.working;

import io.kingpost.figures.Figure;
import io.kingpost.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One step of a worked solution.
 *
 * @param text Markdown with TeX, which may run to several paragraphs and hold a table
 * @param figure what this step speaks of, and so do those after it until another has a figure
 */
public record Step(Text text, @Nullable Figure figure) {}
