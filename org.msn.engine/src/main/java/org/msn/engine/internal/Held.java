package org.msn.engine.internal;

/** How a network does with one component held at its greatest capacity and at 0, whatever the hazards do. */
public record Held(Chance best, Chance worst) {}
