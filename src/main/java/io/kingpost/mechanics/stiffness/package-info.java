/**
 * Slope-deflection and moment distribution, as they are done by hand. Members do not stretch. End
 * moments, couples and rotations are positive clockwise, unlike those of the general solver.
 */
@NullMarked
package io.kingpost.mechanics.stiffness;

import org.jspecify.annotations.NullMarked;
