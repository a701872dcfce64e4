/** Solves a problem in the ways that students get wrong, and follows a wrong answer forward. */
@NullMarked
package io.kingpost.problems.mistakes;

import org.jspecify.annotations.NullMarked;
