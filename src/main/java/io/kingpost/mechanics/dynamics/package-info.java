/** The vibration of lumped masses on a massless structure, from its flexibilities. */
@NullMarked
package io.kingpost.mechanics.dynamics;

import org.jspecify.annotations.NullMarked;
