package org.msn.dsl.internal.run;

import java.util.Map;
import java.util.stream.Collectors;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.Rational;

/**
 * One analysis at one point of its parameter sweep.
 *
 * @param place the analysis's name in its file
 * @param parameters the swept params, in the order of their sweeps
 */
public record Case(String analysis, Place place, Map<String, Rational> parameters) {
    /** The parameters as in "d = 3, p = 0.9". */
    public String point() {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Value.show(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** This case as a heading. */
    public String name() {
        return analysis + (parameters.isEmpty() ? "" : ", " + point());
    }

    /** Words for this case in a sentence. */
    public String title() {
        return "'" + analysis + "'" + (parameters.isEmpty() ? "" : " with " + point());
    }
}
