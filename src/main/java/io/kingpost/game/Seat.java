package io.kingpost.game;

/**
 * A player's place in a session.
 *
 * @param number the order of joining, from 0
 * @param player the id by which clients and routes name the seat
 */
public record Seat(int number, String player, String name) {}
