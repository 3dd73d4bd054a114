package org.msn.dsl.ui.internal.session;

import java.util.Optional;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.run.QuestionKey;

/**
 * One case of a model, and what came of it so far.
 *
 * @param key that of its question, once it has an outcome
 */
public record ResultRow(Case subject, Optional<Outcome> outcome, Optional<QuestionKey> key) {
    static ResultRow unfinished(Case subject) {
        return new ResultRow(subject, Optional.empty(), Optional.empty());
    }

    public Optional<Outcome.Computed> computed() {
        return outcome.filter(Outcome.Computed.class::isInstance).map(Outcome.Computed.class::cast);
    }
}
