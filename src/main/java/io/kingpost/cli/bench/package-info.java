/**
 * The benchmark: bots that play whole games over loopback, against Kingpost and against a bare
 * server.
 */
@NullMarked
package io.kingpost.cli.bench;

import org.jspecify.annotations.NullMarked;
