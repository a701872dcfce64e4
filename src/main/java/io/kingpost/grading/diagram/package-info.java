/** Reads drawn diagrams, marks them feature by feature, and lays a class's drawings together. */
@NullMarked
package io.kingpost.grading.diagram;

import org.jspecify.annotations.NullMarked;
