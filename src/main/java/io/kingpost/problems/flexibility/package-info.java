/** The words, tables and figures of the unit-load method and the force method. */
@NullMarked
package io.kingpost.problems.flexibility;

import org.jspecify.annotations.NullMarked;
