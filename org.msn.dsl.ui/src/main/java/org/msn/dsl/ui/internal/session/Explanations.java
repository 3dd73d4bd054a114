package org.msn.dsl.ui.internal.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.run.QuestionKey;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Documents;
import org.msn.engine.Design;

/**
 * The importance and the causes of results whose analyses need not ask for them. One is computed at a time, beside the
 * results themselves. For the UI thread.
 */
public final class Explanations {
    private final BackgroundTask task = new BackgroundTask("Explaining a result");
    private final Map<QuestionKey, Outcome> known = new HashMap<>();
    private final IDocument document;
    private final Runnable onChange;
    private @Nullable Solving current;

    Explanations(IDocument document, Runnable onChange) {
        this.document = document;
        this.onChange = onChange;
    }

    public Optional<Outcome> of(ResultRow row) {
        return row.key().map(known::get);
    }

    public boolean isBusy() {
        return current != null;
    }

    /** Explains a result of the text as it stands. */
    public void request(ResultRow row) {
        QuestionKey key = row.key().orElseThrow();
        Optional<Design> design =
                row.computed().flatMap(outcome -> outcome.result().design());
        String text = document.get();
        AtomicReference<IProgressMonitor> job = new AtomicReference<>(new NullProgressMonitor());
        Solving solving =
                new Solving(key, () -> Objects.requireNonNull(job.get()).isCanceled());
        current = solving;
        task.run(
                progress -> {
                    job.set(progress);
                    return explain(new SourceText(Documents.path(document), text), row.subject(), design, solving);
                },
                outcome -> {
                    outcome.ifPresent(found -> known.put(key, found));
                    current = null;
                    onChange.run();
                });
        onChange.run();
    }

    /** It loads a model of its own, since the session's may be in use. */
    private static Optional<Outcome> explain(
            SourceText source, Case subject, Optional<Design> design, Solving solving) {
        List<Outcome> outcomes = new ArrayList<>();
        try {
            EditorServices.check(source, ModelSession.OPEN_TEXTS, solving::isCancelled).cases().stream()
                    .filter(planned -> planned.subject().title().equals(subject.title())
                            && planned.key().equals(solving.key()))
                    .findFirst()
                    .map(planned -> planned.explaining(design))
                    .ifPresent(planned -> ComputeShares.solve(
                            solving, solver -> outcomes.add(planned.outcome(planned.solve(solver, solving)))));
            return outcomes.stream().findFirst();
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    void stop() {
        if (current != null) {
            current.stop();
        }
    }

    /** Forgets those of all other rows. */
    void retain(List<ResultRow> rows) {
        if (known.isEmpty() && current == null) {
            return;
        }
        Set<QuestionKey> keys = rows.stream().flatMap(row -> row.key().stream()).collect(Collectors.toSet());
        known.keySet().retainAll(keys);
        if (current != null && !keys.contains(current.key())) {
            task.cancel();
            current = null;
        }
    }
}
