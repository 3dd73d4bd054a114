package org.msn.engine;

import java.util.OptionalDouble;

/**
 * How much one component matters. Below, Q is the unreliability, and Q⁺ and Q⁻ are those with the component held at its
 * greatest capacity and at 0, whatever the hazards do. A ratio is empty where its denominator is 0.
 *
 * @param component the name of the arc or node
 * @param best the reliability with it held at its greatest capacity
 * @param worst the reliability with it held at 0
 * @param birnbaum Q⁻ − Q⁺
 * @param improvementPotential Q − Q⁺
 * @param criticality (Q − Q⁺) / Q: the share of the unreliability that a perfect component would remove
 * @param riskAchievementWorth Q⁻ / Q
 * @param riskReductionWorth Q / Q⁺
 */
public record Importance(
        String component,
        double best,
        double worst,
        double birnbaum,
        double improvementPotential,
        OptionalDouble criticality,
        OptionalDouble riskAchievementWorth,
        OptionalDouble riskReductionWorth) {}
