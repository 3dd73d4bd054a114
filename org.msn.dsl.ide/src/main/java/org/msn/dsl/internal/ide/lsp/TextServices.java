package org.msn.dsl.internal.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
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
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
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

    /** What the client has said that it can show. */
    volatile boolean snippets;

    volatile boolean markdown;

    TextServices(OpenDocuments documents, DiagnosticsPublisher diagnostics) {
        this.documents = documents;
        this.diagnostics = diagnostics;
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
        return at(params, (source, offset) -> {
            List<ContentAssistEntry> entries = EditorServices.complete(source, offset, documents);
            List<CompletionItem> items = IntStream.range(0, entries.size())
                    .mapToObj(rank -> Conversions.completion(entries.get(rank), rank, source, offset, snippets))
                    .toList();
            // The list of names is cut short in a large network, so the client must ask again as the word grows.
            return Either.forRight(new CompletionList(true, items));
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(params, (source, offset) -> EditorServices.hover(source, offset, documents))
                .thenApply(hover -> hover.map(found -> Conversions.hover(
                                found, documents.get(params.getTextDocument().getUri()), markdown))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (source, offset) -> Either.forLeft(EditorServices.declaration(source, offset, documents).stream()
                        .map(this::location)
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(params, (source, offset) -> {
            List<Location> all =
                    new ArrayList<>(EditorServices.references(source, offset, documents.workspace()).stream()
                            .map(this::location)
                            .toList());
            if (params.getContext() != null && !params.getContext().isIncludeDeclaration()) {
                EditorServices.declaration(source, offset, documents)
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
                (source, offset) -> EditorServices.occurrences(source, offset, documents).stream()
                        .map(span -> new DocumentHighlight(Positions.range(source, span)))
                        .toList());
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(params, (source, offset) -> {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            try {
                EditorServices.rename(source, offset, params.getNewName(), documents.workspace())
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
                source -> Positions.edits(source, EditorServices.format(source).orElse(List.of())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return on(params.getTextDocument(), source -> {
            int from = Positions.offset(source, params.getRange().getStart());
            int to = Positions.offset(source, params.getRange().getEnd());
            return EditorServices.check(source, documents).problemsInFile().stream()
                    .filter(problem -> problem.place().span().offset() <= to
                            && from <= problem.place().span().end())
                    .flatMap(problem -> problem.fixes().stream().map(fix -> {
                        CodeAction action = new CodeAction(fix.label());
                        action.setKind(CodeActionKind.QuickFix);
                        action.setDiagnostics(List.of(DiagnosticsPublisher.diagnostic(source, problem)));
                        action.setEdit(new WorkspaceEdit(
                                Map.of(params.getTextDocument().getUri(), Positions.edits(source, fix.edits()))));
                        return Either.<Command, CodeAction>forRight(action);
                    }))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return on(
                params.getTextDocument(),
                source -> EditorServices.outline(source).stream()
                        .map(item ->
                                Either.<SymbolInformation, DocumentSymbol>forRight(Conversions.symbol(item, source)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return on(
                params.getTextDocument(),
                source -> LexicalServices.folds(source).stream()
                        .map(fold -> new FoldingRange(source.line(fold.offset()) - 1, source.line(fold.end()) - 1))
                        .toList());
    }

    private Location location(Place place) {
        return Positions.location(documents.uriOf(place.file()), place);
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, BiFunction<SourceText, Integer, T> service) {
        return on(
                params.getTextDocument(),
                source -> service.apply(source, Positions.offset(source, params.getPosition())));
    }

    /** The text is taken as the request arrives, so that a later change cannot shift what the request meant. */
    private <T> CompletableFuture<T> on(TextDocumentIdentifier document, Function<SourceText, T> service) {
        SourceText source = documents.get(document.getUri());
        return CompletableFuture.supplyAsync(() -> service.apply(source));
    }
}
