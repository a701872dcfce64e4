/** The commands. */
@NullMarked
package io.kingpost.cli;

import org.jspecify.annotations.NullMarked;
