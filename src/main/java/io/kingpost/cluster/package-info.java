/**
 * Who owns a session, and how commands reach the owner and its commits reach everyone else. Unless
 * a class says otherwise, it lives on the node's one {@link io.kingpost.cluster.Loop}.
 */
@NullMarked
package io.kingpost.cluster;

import org.jspecify.annotations.NullMarked;
