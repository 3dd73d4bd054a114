package org.msn.dsl.internal.ide.lsp;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.Hovers;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.ide.OutlineItem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;

/** Puts what the editor services give into the protocol's forms. */
final class Conversions {
    private Conversions() {}

    static CompletionItem completion(
            ContentAssistEntry entry, int rank, SourceText source, int offset, boolean snippets) {
        String label = Objects.requireNonNullElse(entry.getLabel(), entry.getProposal());
        boolean snippet = snippets && !entry.getEditPositions().isEmpty();
        CompletionItem item = new CompletionItem(label);
        item.setKind(
                switch (entry.getKind()) {
                    case ContentAssistEntry.KIND_KEYWORD -> CompletionItemKind.Keyword;
                    case ContentAssistEntry.KIND_FUNCTION -> CompletionItemKind.Function;
                    case ContentAssistEntry.KIND_SNIPPET -> CompletionItemKind.Snippet;
                    case ContentAssistEntry.KIND_REFERENCE -> CompletionItemKind.Reference;
                    default -> CompletionItemKind.Value;
                });
        item.setDocumentation(entry.getDocumentation());
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        item.setFilterText(entry.getPrefix().startsWith("\"") ? label : LexicalServices.unquoted(label));
        item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        Span typed = Span.between(offset - entry.getPrefix().length(), offset);
        item.setTextEdit(Either.forLeft(
                new TextEdit(Positions.range(source, typed), snippet ? snippet(entry) : entry.getProposal())));
        return item;
    }

    private static String snippet(ContentAssistEntry entry) {
        StringBuilder text = new StringBuilder(entry.getProposal());
        for (int stop = entry.getEditPositions().size(); stop > 0; stop--) {
            TextRegion blank = entry.getEditPositions().get(stop - 1);
            text.insert(blank.getOffset() + blank.getLength(), '}').insert(blank.getOffset(), "${" + stop + ":");
        }
        return text.toString();
    }

    static Hover hover(Hovers.Hover hover, SourceText source, boolean markdown) {
        // Indented blocks and escapes keep a name or a comment from being taken for markup.
        String marked = Stream.of(
                        hover.heading().indent(4),
                        hover.explanation().replaceAll("\\p{Punct}", "\\\\$0") + "\n",
                        hover.table().indent(4))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining("\n"));
        return new Hover(
                markdown
                        ? new MarkupContent(MarkupKind.MARKDOWN, marked)
                        : new MarkupContent(MarkupKind.PLAINTEXT, hover.asPlainText()),
                Positions.range(source, hover.span()));
    }

    static DocumentSymbol symbol(OutlineItem item, SourceText source, ClientFeatures client) {
        return new DocumentSymbol(
                item.label(),
                kind(item, client),
                Positions.range(source, item.whole()),
                Positions.range(source, item.name()),
                item.detail(),
                item.children().stream()
                        .map(child -> symbol(child, source, client))
                        .toList());
    }

    /** A symbol and all inside it, for a client that shows no tree. */
    @SuppressWarnings("deprecation") // Such a client takes no other form.
    static Stream<SymbolInformation> flatten(DocumentSymbol symbol, String uri, @Nullable String container) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                symbol.getChildren().stream().flatMap(child -> flatten(child, uri, symbol.getName())));
    }

    private static SymbolKind kind(OutlineItem item, ClientFeatures client) {
        return switch (item.keyword()) {
            case "network" -> client.either(SymbolKind.Struct, SymbolKind.Class);
            case "analysis" -> SymbolKind.Function;
            case "node" -> client.either(SymbolKind.Object, SymbolKind.Variable);
            case "arc" -> SymbolKind.Field;
            case "hazard" -> client.either(SymbolKind.Event, SymbolKind.Boolean);
            case "import" -> SymbolKind.File;
            case "param", "random", "distribution", "commodity" -> SymbolKind.Constant;
            default -> SymbolKind.Property;
        };
    }
}
