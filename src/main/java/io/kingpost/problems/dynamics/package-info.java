/** The words and tables of solutions in dynamics. */
@NullMarked
package io.kingpost.problems.dynamics;

import org.jspecify.annotations.NullMarked;
