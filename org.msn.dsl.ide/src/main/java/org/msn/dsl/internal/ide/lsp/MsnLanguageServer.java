package org.msn.dsl.internal.ide.lsp;

import com.google.common.util.concurrent.Futures;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * The language server. Xtext's own indexes a root folder and fails without one; imports name their files, so this one
 * needs neither.
 */
public final class MsnLanguageServer implements LanguageServer, WorkspaceService {
    private final OpenDocuments documents = new OpenDocuments();
    private final DiagnosticsPublisher diagnostics = new DiagnosticsPublisher(documents);
    private final TextServices texts = new TextServices(documents, diagnostics);
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean shutDown;

    private MsnLanguageServer() {}

    /** Serves one client until it says to exit or goes away. Returns whether it had asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        MsnLanguageServer server = new MsnLanguageServer();
        ExecutorService threads = Executors.newCachedThreadPool();
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, consumer -> consumer);
        server.diagnostics.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.anyOf(
                        server.ended, CompletableFuture.runAsync(() -> Futures.getUnchecked(listening), threads))
                .join();
        threads.shutdown();
        return server.shutDown;
    }

    @Override
    @SuppressWarnings("deprecation") // Many clients still send only rootUri.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getRootUri()).ifPresent(documents::addRoot);
        Optional.ofNullable(params.getWorkspaceFolders())
                .ifPresent(folders -> folders.forEach(folder -> documents.addRoot(folder.getUri())));
        Optional<TextDocumentClientCapabilities> client =
                Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
        texts.snippets = client.map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
        texts.markdown = client.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of())
                .contains(MarkupKind.MARKDOWN);

        ServerCapabilities offers = new ServerCapabilities();
        offers.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offers.setCompletionProvider(new CompletionOptions());
        offers.setHoverProvider(true);
        offers.setDefinitionProvider(true);
        offers.setReferencesProvider(true);
        offers.setDocumentHighlightProvider(true);
        offers.setRenameProvider(true);
        offers.setDocumentFormattingProvider(true);
        offers.setCodeActionProvider(true);
        offers.setDocumentSymbolProvider(true);
        offers.setFoldingRangeProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(offers, new ServerInfo("msn")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    /** There is no trace to set, but LSP4J's default would answer the notice with an exception. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return texts;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    /** The server has no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        diagnostics.changed();
    }
}
