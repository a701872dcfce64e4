/** Virtual work, the force method and the three-moment equation, term by term as done by hand. */
@NullMarked
package io.kingpost.mechanics.flexibility;

import org.jspecify.annotations.NullMarked;
