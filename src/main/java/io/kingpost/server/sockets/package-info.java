/** The WebSocket endpoint: who a socket is, what it may ask, and how fast. */
@NullMarked
package io.kingpost.server.sockets;

import org.jspecify.annotations.NullMarked;
