package org.msn.dsl.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Preferences;
import org.msn.dsl.ui.internal.Ui;

/**
 * Follows one open document: it checks each new text and computes its results, in the background.
 *
 * <p>Its state belongs to the UI thread. A job reports back there, and counts only if it is still the latest, so a
 * slow old computation cannot overwrite a newer one.
 */
public final class ModelSession {
    /** The texts of the open models, saved or not. Any thread may read them. */
    public static final OpenTexts OPEN_TEXTS = file -> find(file).map(session -> session.document.get());

    /** Long enough to wait out a burst of typing. */
    private static final long PAUSE_MILLIS = 120;

    /** How often a long computation shows what it has. A shorter one just replaces the results before it. */
    private static final int SHOW_EVERY_MILLIS = 200;

    private static final Map<IDocument, ModelSession> OPEN = new ConcurrentHashMap<>();

    private final IDocument document;
    private final Path file;
    private final KnownAnswers known = new KnownAnswers();
    private final Explanations explanations;
    private final List<Observer> observers = new CopyOnWriteArrayList<>();
    private final IResourceChangeListener onSave = this::filesChanged;
    private final IDocumentListener onEdit = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            typed();
            importers().forEach(ModelSession::typed);
        }
    };

    private @Nullable ModelJob latest;
    private @Nullable CheckedModel checked;
    private volatile Results results = Results.NONE;
    private ResultSelection selection = ResultSelection.NONE;

    /** Is told of a session's changes, on the UI thread. */
    public interface Observer {
        default void textChecked(CheckedModel checked) {}

        default void resultsChanged(Results results) {}

        /** Tells how far a long computation has got. */
        default void progressed(Progress progress) {}

        /** Tells that an explanation has been begun, or has ended. */
        default void explanationsChanged() {}

        default void selectionChanged(ResultSelection selection) {}
    }

    private ModelSession(IDocument document) {
        this.document = document;
        explanations = new Explanations(document, () -> observers.forEach(Observer::explanationsChanged));
        file = Sources.realPath(Documents.path(document));
        document.addDocumentListener(onEdit);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(onSave, IResourceChangeEvent.POST_CHANGE);
    }

    /**
     * Adds an observer to a document's session, which lasts until the last one has left. It is told at once what is
     * known.
     */
    public static ModelSession join(IDocument document, Observer observer) {
        ModelSession session = OPEN.computeIfAbsent(document, ModelSession::new);
        if (session.observers.isEmpty()) {
            session.recompute();
        }
        session.observers.add(observer);
        Optional.ofNullable(session.checked).ifPresent(observer::textChecked);
        observer.resultsChanged(session.results);
        observer.selectionChanged(session.selection);
        return session;
    }

    /** The session of a file, given by its real path. For any thread. */
    public static Optional<ModelSession> find(Path file) {
        return OPEN.values().stream()
                .filter(session -> session.file.equals(file))
                .findFirst();
    }

    /** The real paths of the open models. For any thread. */
    public static List<Path> openFiles() {
        return OPEN.values().stream().map(session -> session.file).toList();
    }

    public void leave(Observer observer) {
        observers.remove(observer);
        if (observers.isEmpty()) {
            abandonJob();
            forgetAnswers();
            document.removeDocumentListener(onEdit);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(onSave);
            OPEN.remove(document);
            // They may have seen a text that is now thrown away.
            importers().forEach(ModelSession::typed);
            Documents.file(file).forEach(Markers::returnToBuilder);
        }
    }

    public IDocument document() {
        return document;
    }

    /** The latest check, which may be of an earlier text. */
    public Optional<CheckedModel> checked() {
        return Optional.ofNullable(checked);
    }

    /** For any thread. */
    public Results results() {
        return results;
    }

    public void recompute() {
        restart(0, true);
    }

    /** Computes even what is known, as the time limit may have changed. */
    public void computeAgain() {
        abandonJob();
        forgetAnswers();
        recompute();
    }

    public Explanations explanations() {
        return explanations;
    }

    public void stop() {
        explanations.stop();
        if (latest != null) {
            latest.stopComputing();
        }
    }

    public ResultSelection selection() {
        return selection;
    }

    public void select(ResultSelection next) {
        selection = next;
        observers.forEach(observer -> observer.selectionChanged(next));
    }

    private Stream<ModelSession> importers() {
        return OPEN.values().stream().filter(other -> !other.equals(this) && other.imports(file));
    }

    private boolean imports(Path other) {
        return checked != null && checked.imports().contains(other);
    }

    private void typed() {
        restart(PAUSE_MILLIS, Preferences.computeWhileTyping());
    }

    private void restart(long delay, boolean compute) {
        abandonJob();
        Results next = results.outdated(compute ? Results.Phase.COMPUTING : Results.Phase.WAITING);
        if (next.phase() != results.phase() || !results.stale()) {
            show(next);
        }
        ModelJob job = new ModelJob(this, known, compute);
        latest = job;
        job.schedule(delay);
        watch(job, (int) delay + SHOW_EVERY_MILLIS);
    }

    /** The UI thread looks for itself, as the engine may be silent for long. */
    private void watch(ModelJob job, int delay) {
        Display.getDefault().timerExec(delay, () -> {
            if (job.equals(latest) && results.phase() == Results.Phase.COMPUTING) {
                job.results(Results.Phase.COMPUTING).ifPresent(now -> {
                    if (!now.equals(results)) {
                        show(now);
                    }
                    Progress progress = job.progress();
                    observers.forEach(observer -> observer.progressed(progress));
                });
                watch(job, SHOW_EVERY_MILLIS);
            }
        });
    }

    private void forgetAnswers() {
        known.retain(Set.of());
        explanations.retain(List.of());
    }

    private void abandonJob() {
        if (latest != null) {
            latest.supersede();
            latest = null;
        }
    }

    /** Runs a job's report on the UI thread, if no newer job has been started by then. */
    void deliver(ModelJob job, Runnable report) {
        Ui.later(() -> {
            if (job.equals(latest)) {
                report.run();
            }
        });
    }

    void show(CheckedModel next) {
        checked = next;
        observers.forEach(observer -> observer.textChecked(next));
    }

    void show(Results next) {
        results = next;
        if (!next.stale()) {
            explanations.retain(next.rows());
        }
        observers.forEach(observer -> observer.resultsChanged(next));
    }

    void enter(Results.Phase phase) {
        show(results.in(phase));
    }

    private void filesChanged(IResourceChangeEvent event) {
        Set<Path> changed = ChangedModels.in(event.getDelta());
        if (!changed.isEmpty()) {
            Ui.later(() -> {
                // A file that has just appeared may be the one whose import was an error.
                boolean affected = (results.phase() == Results.Phase.HAS_ERRORS && ChangedModels.haveAModel(changed))
                        || (changed.contains(file)
                                && (results.phase() == Results.Phase.WAITING
                                        || Documents.wasOpenedInAGuessedEncoding(document)))
                        || changed.stream().anyMatch(this::imports);
                if (affected && !observers.isEmpty()) {
                    recompute();
                }
            });
        }
    }
}
