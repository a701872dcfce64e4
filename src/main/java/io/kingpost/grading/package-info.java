/** Reads what a student typed or chose, and marks it against a key. */
@NullMarked
package io.kingpost.grading;

import org.jspecify.annotations.NullMarked;
