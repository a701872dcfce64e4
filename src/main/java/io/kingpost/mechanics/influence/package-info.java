/** Influence lines, and the worst that a moving or a pattern load can do. */
@NullMarked
package io.kingpost.mechanics.influence;

import org.jspecify.annotations.NullMarked;
