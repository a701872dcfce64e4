/** Plane structures: their description, their stability, and their exact forces and movements. */
@NullMarked
package io.kingpost.mechanics;

import org.jspecify.annotations.NullMarked;
