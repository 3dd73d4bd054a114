package org.msn.engine.internal.answer;

import java.util.Map;

/**
 * What is certain of a network as it is, and with each component held.
 *
 * @param held by the component's name. One that is left out makes no difference.
 */
public record ConditionalBounds(Bounds usual, Map<String, ConditionalReliability> held) {
    public boolean isExact() {
        return usual.open() == 0
                && held.values().stream()
                        .allMatch(
                                each -> each.best().open() == 0 && each.worst().open() == 0);
    }

    /** The sum of Birnbaum's importance over all components, if every open state were to work. */
    public double decidedImportance() {
        return held.values().stream()
                .mapToDouble(
                        each -> Math.max(0, each.worst().fails() - each.best().fails()))
                .sum();
    }
}
