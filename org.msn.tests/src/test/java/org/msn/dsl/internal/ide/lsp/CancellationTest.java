package org.msn.dsl.internal.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.internal.ide.EditorServices;

/** A cancelled request costs no more work. */
class CancellationTest {
    private final OpenDocuments documents = new OpenDocuments();

    @Test
    void aRequestThatStillWaitsIsNeverStarted() {
        documents.put("untitled:1", "param p = 1");
        List<Runnable> waiting = new ArrayList<>();
        TextServices services = new TextServices(documents, new DiagnosticsPublisher(documents), waiting::add);
        List<String> started = new ArrayList<>();
        List<CompletableFuture<?>> answers = new ArrayList<>();
        for (String name : List.of("cancelled", "kept")) {
            answers.add(services.hover(new HoverParams(new TextDocumentIdentifier("untitled:1"), new Position(0, 6)) {
                @Override
                public Position getPosition() {
                    started.add(name);
                    return super.getPosition();
                }
            }));
        }
        answers.get(0).cancel(true);
        waiting.forEach(Runnable::run);
        assertEquals(List.of("kept"), started);
    }

    @Test
    void aSearchOfTheWorkspaceEndsAtItsNextFile(@TempDir Path folder) throws IOException {
        String uri = folder.resolve("lib.msn").toUri().toString();
        documents.put(uri, "param p = 1");
        for (int user = 0; user < 10; user++) {
            Files.writeString(folder.resolve(user + ".msn"), "import \"lib.msn\" param q = p");
        }
        AtomicInteger reads = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> EditorServices.references(documents.get(uri), 6, documents.workspace(() -> {
                    if (reads.incrementAndGet() >= 3) {
                        throw new CancellationException();
                    }
                })));
        assertEquals(3, reads.get());
    }
}
