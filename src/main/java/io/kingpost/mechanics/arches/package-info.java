/** Three-hinged and tied arches under vertical loads, solved on their true curves. */
@NullMarked
package io.kingpost.mechanics.arches;

import org.jspecify.annotations.NullMarked;
