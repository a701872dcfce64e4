/** The messages of the socket, one catalogue for each direction. */
@NullMarked
package io.kingpost.server.protocol;

import org.jspecify.annotations.NullMarked;
