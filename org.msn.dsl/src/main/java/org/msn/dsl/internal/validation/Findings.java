package org.msn.dsl.internal.validation;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.msn.dsl.internal.problems.Finding;

/**
 * What the validators have found in one file. They hand it over here, not as EMF diagnostics: Xtext would work out a
 * URI for the object of each, which takes time in proportion to the size of the network.
 */
final class Findings {
    private final Set<Finding> all = new LinkedHashSet<>();

    /** The findings of the validation that has this context. */
    static Findings in(Map<Object, Object> context) {
        return (Findings) Objects.requireNonNull(context.get(Findings.class), "Validate through ModelChecker");
    }

    void add(Finding finding) {
        all.add(finding);
    }

    Set<Finding> all() {
        return all;
    }
}
