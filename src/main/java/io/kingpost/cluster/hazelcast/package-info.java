/**
 * Membership, the event bus and the shared leaderboard, by Hazelcast. Nothing kept here is the only
 * copy.
 */
@NullMarked
package io.kingpost.cluster.hazelcast;

import org.jspecify.annotations.NullMarked;
