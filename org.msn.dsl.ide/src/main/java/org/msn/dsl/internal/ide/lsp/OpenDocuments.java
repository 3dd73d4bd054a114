package org.msn.dsl.internal.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.ide.Workspace;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceText;

/** The texts that the client has open, by its own URIs, and the folders that it works in. */
final class OpenDocuments implements OpenTexts {
    private final Map<String, SourceText> open = new ConcurrentHashMap<>();
    private final List<Path> roots = new CopyOnWriteArrayList<>();

    void addRoot(String uri) {
        FileUris.file(uri).ifPresent(roots::add);
    }

    void put(String uri, String text) {
        // A text that was never saved gets a name that no import can mean.
        open.put(
                uri,
                new SourceText(
                        FileUris.file(uri).orElseGet(() -> Path.of(uri.replaceAll("\\W", "-") + ".unsaved")), text));
    }

    void remove(String uri) {
        open.remove(uri);
    }

    Map<String, SourceText> all() {
        return Map.copyOf(open);
    }

    SourceText get(String uri) {
        SourceText source = open.get(uri);
        if (source == null) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.InvalidParams, uri + " is not open", null));
        }
        return source;
    }

    @Override
    public Optional<String> find(Path file) {
        return entryOf(file).map(entry -> entry.getValue().text());
    }

    /** The client's own URI for a file that it has open, as it may not know another spelling for the same. */
    String uriOf(Path file) {
        return entryOf(Sources.realPath(file))
                .map(Map.Entry::getKey)
                .orElseGet(() -> file.toUri().toString());
    }

    /** The same texts for a request, which ends at the next file that it reads once it is cancelled. */
    OpenTexts until(CancelChecker cancel) {
        return file -> {
            cancel.checkCanceled();
            return find(file);
        };
    }

    /** The open models, those beside them, and all below the root folders if there are any. */
    Workspace workspace(CancelChecker cancel) {
        return new Workspace(
                () -> {
                    Set<Path> files = Workspace.withNeighbours(
                            open.values().stream().map(SourceText::file).toList());
                    roots.forEach(root -> files.addAll(Sources.modelsBelow(root)));
                    return files;
                },
                until(cancel));
    }

    private Optional<Map.Entry<String, SourceText>> entryOf(Path realPath) {
        return open.entrySet().stream()
                .filter(entry -> Sources.realPath(entry.getValue().file()).equals(realPath))
                .findFirst();
    }
}
