package org.msn.dsl.internal.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.ide.Navigation;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;

/** The protocol's requests about a text, each answered by the service that Eclipse uses too. */
final class TextServices implements TextDocumentService {
    private final OpenDocuments documents;
    private final DiagnosticsPublisher diagnostics;
    private final Executor threads;

    volatile ClientFeatures client = ClientFeatures.of(null);

    private interface PositionService<T> {
        @Nullable
        T answer(SourceText source, int offset, CancelChecker cancel);
    }

    TextServices(OpenDocuments documents, DiagnosticsPublisher diagnostics, Executor threads) {
        this.documents = documents;
        this.diagnostics = diagnostics;
        this.threads = threads;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        documents.put(
                params.getTextDocument().getUri(), params.getTextDocument().getText());
        diagnostics.changed();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            SourceText old = documents.get(uri);
            Span replaced = change.getRange() == null
                    ? new Span(0, old.text().length())
                    : Span.between(
                            Positions.offset(old, change.getRange().getStart()),
                            Positions.offset(old, change.getRange().getEnd()));
            documents.put(uri, Edit.apply(List.of(new Edit(replaced, change.getText())), old.text()));
        }
        diagnostics.changed();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.remove(params.getTextDocument().getUri());
        diagnostics.changed();
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        diagnostics.changed();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, (source, offset, cancel) -> {
            List<ContentAssistEntry> entries = EditorServices.complete(source, offset, documents.until(cancel));
            List<CompletionItem> items = IntStream.range(0, entries.size())
                    .mapToObj(
                            rank -> Conversions.completion(entries.get(rank), rank, source, offset, client.snippets()))
                    .toList();
            // The list of names is cut short in a large network, so the client must ask again as the word grows.
            return Either.forRight(new CompletionList(true, items));
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(
                params,
                (source, offset, cancel) -> EditorServices.hover(source, offset, documents.until(cancel))
                        .map(found -> Conversions.hover(found, source, client.markdown()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (source, offset, cancel) ->
                        Either.forLeft(EditorServices.declaration(source, offset, documents.until(cancel)).stream()
                                .map(this::location)
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(params, (source, offset, cancel) -> {
            List<Location> all =
                    new ArrayList<>(EditorServices.references(source, offset, documents.workspace(cancel)).stream()
                            .map(this::location)
                            .toList());
            if (params.getContext() != null && !params.getContext().isIncludeDeclaration()) {
                EditorServices.declaration(source, offset, documents.until(cancel))
                        .map(this::location)
                        .ifPresent(all::remove);
            }
            return all;
        });
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(
                params,
                (source, offset, cancel) -> EditorServices.occurrences(source, offset, documents.until(cancel)).stream()
                        .map(span -> new DocumentHighlight(Positions.range(source, span)))
                        .toList());
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(params, (source, offset, cancel) -> {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            try {
                EditorServices.rename(source, offset, params.getNewName(), documents.workspace(cancel))
                        .forEach((text, edits) ->
                                changes.put(documents.uriOf(text.file()), Positions.edits(text, edits)));
            } catch (Navigation.RefusedException e) {
                throw new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
            }
            return new WorkspaceEdit(changes);
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return on(
                params.getTextDocument(),
                (source, cancel) ->
                        Positions.edits(source, EditorServices.format(source).orElse(List.of())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        String uri = params.getTextDocument().getUri();
        return on(params.getTextDocument(), (source, cancel) -> {
            if (!FixActions.areWanted(params, client)) {
                return List.of();
            }
            int from = Positions.offset(source, params.getRange().getStart());
            int to = Positions.offset(source, params.getRange().getEnd());
            return EditorServices.check(source, documents.until(cancel), cancel::isCanceled).problemsInFile().stream()
                    .filter(problem -> problem.place().span().offset() <= to
                            && from <= problem.place().span().end())
                    .flatMap(problem ->
                            problem.fixes().stream().map(fix -> FixActions.of(uri, source, problem, fix, client)))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return on(params.getTextDocument(), (source, cancel) -> {
            Stream<DocumentSymbol> trees =
                    EditorServices.outline(source).stream().map(item -> Conversions.symbol(item, source, client));
            return client.symbolTrees()
                    ? trees.map(Either::<SymbolInformation, DocumentSymbol>forRight)
                            .toList()
                    : trees.flatMap(tree -> Conversions.flatten(
                                    tree, params.getTextDocument().getUri(), null))
                            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                            .toList();
        });
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return on(
                params.getTextDocument(),
                (source, cancel) -> LexicalServices.folds(source).stream()
                        .map(fold -> new FoldingRange(source.line(fold.offset()) - 1, source.line(fold.end()) - 1))
                        .toList());
    }

    private Location location(Place place) {
        return Positions.location(documents.uriOf(place.file()), place);
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, PositionService<T> service) {
        return on(
                params.getTextDocument(),
                (source, cancel) -> service.answer(source, Positions.offset(source, params.getPosition()), cancel));
    }

    /**
     * The text is taken as the request arrives, so that a later change cannot shift what the request meant. One that is
     * cancelled while it waits for a thread is never started.
     */
    private <T> CompletableFuture<T> on(
            TextDocumentIdentifier document, BiFunction<SourceText, CancelChecker, T> service) {
        SourceText source = documents.get(document.getUri());
        return CompletableFutures.computeAsync(threads, cancel -> service.apply(source, cancel));
    }
}
