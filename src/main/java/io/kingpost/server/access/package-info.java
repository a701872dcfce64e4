/** Tells who is an instructor. */
@NullMarked
package io.kingpost.server.access;

import org.jspecify.annotations.NullMarked;
