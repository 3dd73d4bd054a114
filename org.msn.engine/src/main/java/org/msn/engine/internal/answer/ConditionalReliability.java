package org.msn.engine.internal.answer;

/** How a network does with one component held at its greatest capacity and at 0, whatever the hazards do. */
public record ConditionalReliability(Bounds best, Bounds worst) {}
