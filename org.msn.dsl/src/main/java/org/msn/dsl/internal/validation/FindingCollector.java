package org.msn.dsl.internal.validation;

import com.google.common.base.Throwables;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Finding;

/**
 * What the validators have found in one file. They hand it over here, not as EMF diagnostics: Xtext would work out a
 * URI for the object of each, which takes time in proportion to the size of the network.
 */
final class FindingCollector {
    private final Set<Finding> all = new LinkedHashSet<>();
    private @Nullable Throwable crash;

    /** The findings of the validation that has this context. */
    static FindingCollector in(Map<Object, Object> context) {
        return (FindingCollector)
                Objects.requireNonNull(context.get(FindingCollector.class), "Validate through ModelChecker");
    }

    void add(Finding finding) {
        all.add(finding);
    }

    /** Notes that a check has thrown. Xtext and EMF would catch the exception, and go on as if the check had passed. */
    void crashed(Throwable cause) {
        if (crash == null) {
            crash = cause;
        }
    }

    /** The findings, which are complete only if no check has crashed. */
    Set<Finding> all() {
        if (crash != null) {
            Throwables.throwIfInstanceOf(crash, Error.class);
            throw new IllegalStateException("A check of the model has crashed: " + crash, crash);
        }
        return all;
    }
}
