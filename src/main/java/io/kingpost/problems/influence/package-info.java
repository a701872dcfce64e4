/** The words and tables of solutions that use influence lines. */
@NullMarked
package io.kingpost.problems.influence;

import org.jspecify.annotations.NullMarked;
