/** The instructor's HTTP routes. */
@NullMarked
package io.kingpost.server.api;

import org.jspecify.annotations.NullMarked;
