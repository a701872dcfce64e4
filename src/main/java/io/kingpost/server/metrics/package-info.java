/** What a node counts and times, for Prometheus. */
@NullMarked
package io.kingpost.server.metrics;

import org.jspecify.annotations.NullMarked;
