package org.msn.engine.internal.question;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.msn.engine.Question;
import org.msn.engine.SolverException;

/**
 * The features that a method has been built and tested for. It refuses a question with any other.
 *
 * @param method its name in a refusal, such as "the sweep method"
 */
public record Capabilities(String method, Set<Feature> supported) {
    public static Capabilities of(String method, Feature... supported) {
        return new Capabilities(method, Set.of(supported));
    }

    /** The same features, for another method that builds on this one. */
    public Capabilities named(String other) {
        return new Capabilities(other, supported);
    }

    public boolean covers(Question question) {
        return firstUnsupported(question).isEmpty();
    }

    /** Throws a {@link SolverException} that names the first feature of the question that is not supported. */
    public void require(Question question) {
        firstUnsupported(question).ifPresent(feature -> {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED,
                    feature.part(),
                    method + " cannot handle " + feature.describe(question).orElseThrow());
        });
    }

    private Optional<Feature> firstUnsupported(Question question) {
        return Arrays.stream(Feature.values())
                .filter(feature -> !supported.contains(feature) && feature.isIn(question))
                .findFirst();
    }
}
