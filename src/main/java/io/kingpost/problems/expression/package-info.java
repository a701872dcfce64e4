/** The arithmetic that templates are written in. It has no loops, and a bound on its size. */
@NullMarked
package io.kingpost.problems.expression;

import org.jspecify.annotations.NullMarked;
