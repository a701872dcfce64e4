/** Tells the clients on this node what happens in their sessions. */
@NullMarked
package io.kingpost.server.rooms;

import org.jspecify.annotations.NullMarked;
