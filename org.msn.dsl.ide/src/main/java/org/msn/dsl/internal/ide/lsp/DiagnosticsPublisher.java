package org.msn.dsl.internal.ide.lsp;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceText;

/** Checks the open documents after each change, all of them, as any may import the one that changed. */
final class DiagnosticsPublisher {
    private static final long PAUSE_MILLIS = 100;
    private static final long POLL_MILLIS = 1_000;

    private final OpenDocuments documents;
    private final AtomicLong changes = new AtomicLong();
    private final Set<String> marked = new HashSet<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread checker = new Thread(task, "msn-diagnostics");
        checker.setDaemon(true);
        return checker;
    });
    private ReadFiles read = new ReadFiles();
    private volatile @Nullable LanguageClient client;

    DiagnosticsPublisher(OpenDocuments documents) {
        this.documents = documents;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the thread is stopped.
    void connect(LanguageClient connected) {
        client = connected;
        thread.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Ends the check that is running, and starts no other. */
    void stop() {
        changes.incrementAndGet();
        thread.shutdown();
    }

    private void poll() {
        if (read.haveChanged()) {
            changed();
        }
    }

    static Diagnostic diagnostic(SourceText source, Problem problem) {
        return new Diagnostic(
                Positions.range(source, problem.place().span()),
                problem.text(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "msn",
                problem.kind().name());
    }

    void changed() {
        long change = changes.incrementAndGet();
        CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, thread)
                .execute(() -> publish(change));
    }

    /** A check that a later change has overtaken is given up, and gives nothing. */
    private List<Problem> check(SourceText source, long change) {
        OpenTexts texts = file -> {
            read.add(file);
            return documents.find(file);
        };
        try {
            LoadedModel model = EditorServices.check(source, texts, () -> changes.get() != change);
            model.importedFiles().forEach(read::add);
            return model.problemsInFile();
        } catch (CancellationException e) {
            return List.of();
        }
    }

    private void publish(long change) {
        LanguageClient receiver = Objects.requireNonNull(client);
        Map<String, SourceText> open = documents.all();
        marked.stream()
                .filter(uri -> !open.containsKey(uri))
                .forEach(uri -> receiver.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        marked.retainAll(open.keySet());
        read = new ReadFiles();
        for (Map.Entry<String, SourceText> document : open.entrySet()) {
            if (changes.get() != change) {
                return;
            }
            List<Problem> problems = check(document.getValue(), change);
            if (changes.get() == change) {
                marked.add(document.getKey());
                receiver.publishDiagnostics(new PublishDiagnosticsParams(
                        document.getKey(),
                        problems.stream()
                                .map(problem -> diagnostic(document.getValue(), problem))
                                .toList()));
            }
        }
    }
}
