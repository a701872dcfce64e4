/**
 * Puts a node together, and listens. Everything in and under this package runs on one event loop.
 */
@NullMarked
package io.kingpost.server;

import org.jspecify.annotations.NullMarked;
