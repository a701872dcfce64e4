package io.kingpost.problems;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.figures.Figure;
import io.kingpost.problems.working.Step;
import io.kingpost.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's problem, complete with its key. Sessions store it as issued, so its JSON form is
 * fixed. All its words are Markdown, with TeX between dollar signs.
 *
 * @param model the structure in the format that {@code solve} reads
 */
public record Problem(
    String template,
    long seed,
    Text prompt,
    @Nullable Figure figure,
    @Nullable ObjectNode model,
    List<Part> parts,
    List<Step> solution) {}
