package org.msn.engine.internal.report;

import org.msn.engine.Question;
import org.msn.engine.internal.strategy.Solution;
import org.msn.engine.internal.strategy.Strategy;

/**
 * What a report is made from.
 *
 * @param question the question, once it has been pruned
 * @param solution its reliability, with what the method found on the way
 */
public record ReportInput(Question question, Strategy strategy, Solution solution) {}
