/** Generated assemblies, and the questions and arguments of geometric composition. */
@NullMarked
package io.kingpost.problems.stability;

import org.jspecify.annotations.NullMarked;
