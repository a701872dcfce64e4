package io.kingpost.problems;

import io.kingpost.figures.Figure;
import io.kingpost.text.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the stage shows of a round.
 *
 * @param prompt the problem in symbols, true of every student's variant
 * @param figure the structure in symbols
 * @param example the problem that is worked on the stage at the reveal
 * @param sharedChoices the ids of the parts whose options, and their ids, are the same for everyone
 * @param diagrams the example's {@code N}, {@code V}, {@code M} and {@code deflection}, where it
 *     has them
 */
public record Showing(
    Text prompt,
    @Nullable Figure figure,
    Problem example,
    List<String> sharedChoices,
    Map<String, Figure> diagrams) {}
