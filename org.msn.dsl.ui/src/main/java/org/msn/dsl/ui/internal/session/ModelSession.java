package org.msn.dsl.ui.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.ui.internal.Ui;

/**
 * Follows one open document: checks each new text in the background and, while anyone watches, computes its results.
 *
 * <p>All of its state belongs to the UI thread. A job reports back there, and is heard only if it is still the latest,
 * so a slow old computation cannot overwrite a newer one.
 */
public final class ModelSession {
    /** Long enough to wait out a burst of typing. */
    private static final long PAUSE_MILLIS = 150;

    private static final Map<IDocument, ModelSession> OPEN = new HashMap<>();

    private final IDocument document;
    private final List<Observer> observers = new ArrayList<>();
    private final IResourceChangeListener onSave = this::filesChanged;
    private final IDocumentListener onEdit = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            restart(PAUSE_MILLIS);
        }
    };

    private @Nullable ModelJob latest;
    private Results results = Results.NONE;
    private List<Problem> problems = List.of();
    private Set<Path> imports = Set.of();

    /** Hears of a session's news, on the UI thread. */
    public interface Observer {
        /** Results are computed only while some observer wants them. */
        default boolean wantsResults() {
            return false;
        }

        default void problemsChanged(List<Problem> problems) {}

        default void resultsChanged(Results results) {}
    }

    private ModelSession(IDocument document) {
        this.document = document;
        document.addDocumentListener(onEdit);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(onSave, IResourceChangeEvent.POST_CHANGE);
    }

    /** Adds an observer to a document's session, which lasts until the last one has left. */
    public static ModelSession join(IDocument document, Observer observer) {
        ModelSession session = OPEN.computeIfAbsent(document, ModelSession::new);
        boolean resultsWereWanted = session.resultsAreWanted();
        session.observers.add(observer);
        if (session.latest == null
                || (observer.wantsResults()
                        && !resultsWereWanted
                        && session.results.phase() == Results.Phase.COMPUTING)) {
            session.restart(0);
        }
        observer.problemsChanged(session.problems);
        observer.resultsChanged(session.results);
        return session;
    }

    public void leave(Observer observer) {
        observers.remove(observer);
        if (observers.isEmpty()) {
            abandonJob();
            document.removeDocumentListener(onEdit);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(onSave);
            OPEN.remove(document);
        } else if (observer.wantsResults() && !resultsAreWanted() && results.phase() == Results.Phase.COMPUTING) {
            restart(0);
        }
    }

    public IDocument document() {
        return document;
    }

    public void recompute() {
        restart(0);
    }

    public void stop() {
        if (latest != null && results.phase() == Results.Phase.COMPUTING) {
            latest.stopComputing();
        }
    }

    private boolean resultsAreWanted() {
        return observers.stream().anyMatch(Observer::wantsResults);
    }

    private void restart(long delay) {
        abandonJob();
        show(results.outdated());
        latest = new ModelJob(this, resultsAreWanted());
        latest.schedule(delay);
    }

    private void abandonJob() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }

    /** Runs a job's report on the UI thread, if no newer job has been started by then. */
    void hear(ModelJob job, Runnable report) {
        Ui.later(() -> {
            if (job.equals(latest)) {
                report.run();
            }
        });
    }

    void checked(List<Problem> found, Set<Path> filesImported) {
        problems = found;
        imports = filesImported;
        List.copyOf(observers).forEach(observer -> observer.problemsChanged(found));
    }

    void show(Results next) {
        results = next;
        List.copyOf(observers).forEach(observer -> observer.resultsChanged(next));
    }

    void enter(Results.Phase phase) {
        show(results.in(phase));
    }

    private void filesChanged(IResourceChangeEvent event) {
        Set<Path> changed = ChangedModels.in(event.getDelta());
        if (!changed.isEmpty()) {
            Ui.later(() -> {
                // A file that has just appeared may be the one whose import was an error.
                boolean affected =
                        !Collections.disjoint(changed, imports) || results.phase() == Results.Phase.HAS_ERRORS;
                if (affected && !observers.isEmpty()) {
                    restart(0);
                }
            });
        }
    }
}
