package org.msn.engine.internal.average;

import org.msn.engine.Question;

/** One or more draws that give the same question, which has demands and nothing random left. */
public record Scenario(Question question, double probability) {}
