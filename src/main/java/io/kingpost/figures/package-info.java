/** Draws structures and their diagrams as SVG. */
@NullMarked
package io.kingpost.figures;

import org.jspecify.annotations.NullMarked;
