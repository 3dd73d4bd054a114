package org.msn.importer.internal.readers;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;

/**
 * Reads the Graph Modelling Language. JGraphT's reader does not tell whether a graph is directed, and refuses 2.5E9.
 */
final class GmlReader {
    private static final Pattern GAP = Pattern.compile("[\\s\\h]++|#.*+");
    private static final Pattern WORD = Pattern.compile("[^\\s\\h\\[\\]\"]++");
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#([0-9]{1,6})|#[xX](\\p{XDigit}{1,5})|([A-Za-z])([a-z]{1,5}));");
    private static final Map<String, String> NAMED = Map.of(
            "quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'", "szlig", "ß", "oslash", "ø", "Oslash", "Ø");
    private static final Map<String, String> ACCENTS = Map.of(
            "grave", "\u0300", "acute", "\u0301", "circ", "\u0302", "tilde", "\u0303", "uml", "\u0308", "ring",
            "\u030A", "cedil", "\u0327");

    private final WordScanner words;
    private final Interner<String> keys = Interners.newStrongInterner();
    private int values;

    private GmlReader(String text) {
        words = new WordScanner(text, GAP, WORD, false);
    }

    static RawNetwork read(SourceText source, ImportLog log) {
        GmlReader reader = new GmlReader(source.text());
        MarkupElement root = new MarkupElement(Cell.START, Map.of(), Cell.START, reader.list(0));
        if (!reader.words.isAtEnd()) {
            throw reader.words.expected("a key");
        }
        MarkupElement graph = GraphmlReader.onlyGraph(root);
        RawNetwork network = new RawNetwork();
        boolean directed = isDirected(graph, false);
        graph.all("node").forEach(node -> {
            network.declare(
                    node.requiredText("id"),
                    node.first("label")
                            .or(() -> node.first("name"))
                            .map(label -> label.text().text())
                            .orElse(""));
            RawNetwork.warnOfNodeValues(values(node), log);
        });
        graph.all("edge")
                .forEach(edge -> network.add(
                        end(edge, "source"), end(edge, "target"), isDirected(edge, directed), values(edge)));
        return network;
    }

    private static Cell end(MarkupElement edge, String key) {
        edge.all(key).skip(1).findFirst().ifPresent(second -> {
            throw second.tag().fault("This edge has a second " + key);
        });
        return edge.requiredText(key);
    }

    private static boolean isDirected(MarkupElement owner, boolean otherwise) {
        Optional<Cell> flag = owner.first("directed").map(MarkupElement::text);
        if (flag.isPresent() && !flag.get().text().matches("(?i)0|1|true|false")) {
            throw flag.get().fault("'directed' must be 0 or 1");
        }
        return flag.map(given -> given.is("1") || given.is("true")).orElse(otherwise);
    }

    private static Map<String, Cell> values(MarkupElement owner) {
        Map<String, Cell> values = new LinkedHashMap<>();
        owner.children().stream()
                .filter(child -> Stream.of("source", "target", "directed").noneMatch(child.tag()::is))
                .forEach(child -> values.merge(child.tag().text(), child.text(), Cell::both));
        return values;
    }

    private List<MarkupElement> list(int depth) {
        RawNetwork.requireShallow(depth, words.peek());
        List<MarkupElement> items = new ArrayList<>();
        while (!words.isAtEnd() && !words.sees("]")) {
            if (words.isQuoted()
                    || !Character.isUnicodeIdentifierStart(
                            words.peek().text().replace('_', 'a').charAt(0))) {
                throw words.expected("a key");
            }
            Cell typed = words.take();
            Cell key = new Cell(keys.intern(typed.text()), typed.offset());
            RawNetwork.requireFewValues(++values, key);
            if (words.skips("[")) {
                items.add(new MarkupElement(key, Map.of(), Cell.START, list(depth + 1)));
                words.expect("]");
            } else if (words.isAtEnd() || words.sees("]")) {
                throw words.expected("a value for " + key.quoted());
            } else {
                Cell value = words.take();
                items.add(new MarkupElement(
                        key, Map.of(), new Cell(decode(value.text()).strip(), value.offset()), List.of()));
            }
        }
        return List.copyOf(items);
    }

    private static String decode(String text) {
        return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) == null) {
            return Character.toString(
                    entity.group(1) == null
                            ? Integer.parseInt(entity.group(2), 16)
                            : Integer.parseInt(entity.group(1)));
        }
        String accent = ACCENTS.get(entity.group(4));
        return accent == null
                ? NAMED.getOrDefault(entity.group(3) + entity.group(4), entity.group())
                : entity.group(3) + accent;
    }
}
