package org.msn.dsl.internal.ide.lsp;

import com.google.common.util.concurrent.Futures;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/**
 * The language server. Xtext's own indexes a root folder and fails without one; imports name their files, so this one
 * needs neither.
 */
public final class MsnLanguageServer implements LanguageServer, WorkspaceService {
    /** One slow request does not hold up the rest, and a burst of them waits where it can still be cancelled. */
    private static final int REQUEST_THREADS = 2;

    /** Models and their tables, in any letter case. */
    private static final List<String> WATCHED = List.of("**/*.[mM][sS][nN]", "**/*.[cC][sS][vV]");

    private final OpenDocuments documents = new OpenDocuments();
    private final DiagnosticsPublisher diagnostics = new DiagnosticsPublisher(documents);
    private final ExecutorService requests = Executors.newFixedThreadPool(REQUEST_THREADS);
    private final TextServices texts = new TextServices(documents, diagnostics, requests);
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile @Nullable LanguageClient client;

    private MsnLanguageServer() {}

    /** Serves one client until it says to exit or goes away. Returns whether it had asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        MsnLanguageServer server = new MsnLanguageServer();
        Lifecycle lifecycle = new Lifecycle();
        ExecutorService threads = Executors.newCachedThreadPool();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, lifecycle::wrap);
        server.client = launcher.getRemoteProxy();
        server.diagnostics.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.anyOf(
                        server.ended, CompletableFuture.runAsync(() -> Futures.getUnchecked(listening), threads))
                .join();
        threads.shutdown();
        server.requests.shutdown();
        server.diagnostics.stop();
        return lifecycle.isShutDown();
    }

    @Override
    @SuppressWarnings("deprecation") // Many clients still send only rootUri.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getRootUri()).ifPresent(documents::addRoot);
        Optional.ofNullable(params.getWorkspaceFolders())
                .ifPresent(folders -> folders.forEach(folder -> documents.addRoot(folder.getUri())));
        texts.client = ClientFeatures.of(params.getCapabilities());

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
        if (!texts.client.codeActions()) {
            offers.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixActions.COMMAND)));
        }
        offers.setDocumentSymbolProvider(true);
        offers.setFoldingRangeProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(offers, new ServerInfo("msn")));
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // If the client refuses, the server's own polling is left.
    public void initialized(InitializedParams params) {
        if (texts.client.watchesFiles()) {
            DidChangeWatchedFilesRegistrationOptions watchers =
                    new DidChangeWatchedFilesRegistrationOptions(WATCHED.stream()
                            .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
                            .toList());
            Objects.requireNonNull(client)
                    .registerCapability(new RegistrationParams(
                            List.of(new Registration("msn.files", "workspace/didChangeWatchedFiles", watchers))));
        }
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return Objects.requireNonNull(client)
                .applyEdit(new ApplyWorkspaceEditParams(FixActions.edit(params)))
                .thenApply(ApplyWorkspaceEditResponse::isApplied);
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        diagnostics.stop();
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
