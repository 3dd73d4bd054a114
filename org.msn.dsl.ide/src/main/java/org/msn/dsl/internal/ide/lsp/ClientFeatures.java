package org.msn.dsl.internal.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/**
 * What a client has said that it can do.
 *
 * @param newSymbolKinds whether it takes the kinds that the protocol's first version lacked
 * @param codeActions whether it takes a fix with its edit, and not only as a command
 */
record ClientFeatures(
        boolean snippets,
        boolean markdown,
        boolean symbolTrees,
        boolean newSymbolKinds,
        boolean codeActions,
        boolean appliesEdits,
        boolean watchesFiles) {
    static ClientFeatures of(@Nullable ClientCapabilities client) {
        Optional<TextDocumentClientCapabilities> text =
                Optional.ofNullable(client).map(ClientCapabilities::getTextDocument);
        Optional<WorkspaceClientCapabilities> workspace =
                Optional.ofNullable(client).map(ClientCapabilities::getWorkspace);
        Optional<DocumentSymbolCapabilities> symbols = text.map(TextDocumentClientCapabilities::getDocumentSymbol);
        return new ClientFeatures(
                text.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .orElse(List.of())
                        .contains(MarkupKind.MARKDOWN),
                symbols.map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                // A client that lists any kinds promises to cope with those that it does not know.
                symbols.map(DocumentSymbolCapabilities::getSymbolKind)
                        .map(SymbolKindCapabilities::getValueSet)
                        .isPresent(),
                text.map(TextDocumentClientCapabilities::getCodeAction)
                        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                        .isPresent(),
                workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false),
                workspace
                        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                        .orElse(false));
    }

    SymbolKind either(SymbolKind newer, SymbolKind original) {
        return newSymbolKinds ? newer : original;
    }
}
