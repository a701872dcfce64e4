/**
 * The rules of a session. {@link io.kingpost.game.Rules} turns a command into events, and {@link
 * io.kingpost.game.Game} is the fold of those events.
 */
@NullMarked
package io.kingpost.game;

import org.jspecify.annotations.NullMarked;
