package org.msn.engine;

/**
 * Where a node is drawn. It changes no result.
 *
 * @param east a longitude, or any number that grows to the right
 * @param north a latitude, or any number that grows upwards
 */
public record Coordinates(Rational east, Rational north) {}
