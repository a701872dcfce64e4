/** Geometric composition as it is done by hand: counting, and the rules for joining bodies. */
@NullMarked
package io.kingpost.mechanics.composition;

import org.jspecify.annotations.NullMarked;
