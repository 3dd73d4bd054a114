package org.msn.dsl.ui.internal.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.run.PlannedCase;
import org.msn.dsl.internal.run.QuestionKey;
import org.msn.dsl.internal.run.Reply;
import org.msn.engine.Solver;

/**
 * The answers to the questions of a document, and the one question that is being solved. Both are handed from each text
 * to the next, so an edit that changes no question recomputes nothing. For any thread.
 */
final class KnownAnswers {
    private final Map<QuestionKey, Reply> answers = new HashMap<>();
    private @Nullable Solving current;

    synchronized boolean isEmpty() {
        return answers.isEmpty() && current == null;
    }

    synchronized Optional<Reply> find(QuestionKey key) {
        return Optional.ofNullable(answers.get(key));
    }

    synchronized Optional<Solving> current() {
        return Optional.ofNullable(current);
    }

    /** Forgets all other questions, and gives up one that is being solved. */
    synchronized void retain(Set<QuestionKey> keys) {
        answers.keySet().retainAll(keys);
        if (current != null && !keys.contains(current.key())) {
            cancel();
        }
    }

    synchronized void cancel() {
        if (current != null) {
            current.cancel();
            current = null;
        }
    }

    /**
     * Solves a case in the place of any other, and keeps the answer. There is none if it was stopped before it had
     * found anything.
     *
     * @param unwanted is asked under the lock, so that the job of an old text cannot displace that of a newer one
     * @throws CancellationException if it is unwanted, or is cancelled
     */
    Optional<Reply> solve(PlannedCase planned, Solver solver, Solving solving, BooleanSupplier unwanted) {
        synchronized (this) {
            if (unwanted.getAsBoolean()) {
                throw new CancellationException();
            }
            cancel();
            current = solving;
        }
        Optional<Reply> answer = Optional.empty();
        try {
            answer = Optional.of(planned.solve(solver, solving))
                    .filter(found -> found instanceof Reply.Solved || !solving.wantsResultNow());
            return answer;
        } finally {
            end(solving, answer);
        }
    }

    private synchronized void end(Solving solving, Optional<Reply> answer) {
        if (solving.equals(current)) {
            answer.ifPresent(found -> answers.put(solving.key(), found));
            current = null;
        }
        solving.end();
    }
}
