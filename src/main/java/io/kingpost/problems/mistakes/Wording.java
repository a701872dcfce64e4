package io.kingpost.problems.mistakes;

import io.kingpost.text.Text;

/**
 * What is said of a mistake, as Markdown.
 *
 * @param name a few words, by which the class is grouped
 * @param sentence tells a student what they probably did
 */
public record Wording(Text name, Text sentence) {}
