package org.msn.importer.internal.readers;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;

/** Reads Graphviz's DOT. JGraphT's reader does not tell whether an edge is directed, nor where it stands. */
final class DotReader {
    private static final Pattern GAP = Pattern.compile("[\\s\\h]++|(?://|#).*+|/\\*(?s:.*?)\\*/");
    private static final Pattern WORD =
            Pattern.compile("->|--|-?[\\w.\\P{ASCII}&&[^\\h]]++(?:(?<=\\d[eE])[-+]\\d++)?%?");

    private final WordScanner words;
    private final ImportLog log;
    private final RawNetwork network = new RawNetwork();
    private final Map<Object, Integer> edgeBetween = new HashMap<>();
    private final Map<String, Map<String, Cell>> subgraphs = new HashMap<>();
    private final boolean strict;
    private final boolean directed;
    private int mentions;

    /** A graph or a subgraph: the nodes in it, and the attributes that its later edges get. */
    private record Scope(int depth, Map<String, Cell> nodes, Map<String, Cell> edgeDefaults) {}

    private DotReader(String text, ImportLog log) {
        this.log = log;
        words = new WordScanner(text, GAP, WORD, true);
        strict = words.skips("strict");
        directed = words.skips("digraph");
    }

    static RawNetwork read(SourceText source, ImportLog log) {
        DotReader reader = new DotReader(source.text(), log);
        reader.graph();
        return reader.network;
    }

    private void graph() {
        if (!directed && !words.skips("graph")) {
            throw words.expected("'graph' or 'digraph'");
        }
        if (!words.sees("{")) {
            name();
        }
        block(new Scope(0, new LinkedHashMap<>(), new LinkedHashMap<>()));
        words.skips(";");
        if (!words.isAtEnd()) {
            throw words.expected("the end of the file, which may hold only one graph");
        }
    }

    private void block(Scope scope) {
        RawNetwork.requireShallow(scope.depth(), words.peek());
        words.expect("{");
        while (!words.skips("}")) {
            if (words.isAtEnd()) {
                throw words.expected("'}'");
            } else if (words.skips("edge")) {
                scope.edgeDefaults().putAll(attributes());
            } else if (words.skips("node")) {
                RawNetwork.warnOfNodeValues(attributes(), log);
            } else if (words.skips("graph")) {
                attributes();
            } else if (!words.skips(";")) {
                statement(scope);
            }
        }
    }

    private void statement(Scope scope) {
        List<List<Cell>> chain = new ArrayList<>(List.of(nodes(scope, true)));
        while (words.sees("->") || words.sees("--")) {
            words.expect(directed ? "->" : "--");
            chain.add(nodes(scope, false));
        }
        Map<String, Cell> given = attributes();
        if (chain.size() == 1) {
            RawNetwork.warnOfNodeValues(given, log);
            // A label with an escape or with markup is a drawing instruction more than a name.
            Optional.ofNullable(given.get("label"))
                    .filter(label -> label.text().chars().noneMatch(c -> c == '\\' || c == '<'))
                    .ifPresent(label -> chain.get(0).forEach(node -> network.label(node, label.text())));
            return;
        }
        Map<String, Cell> values = new LinkedHashMap<>(scope.edgeDefaults());
        values.putAll(given);
        for (int link = 1; link < chain.size(); link++) {
            for (Cell from : chain.get(link - 1)) {
                chain.get(link).forEach(to -> edge(from, to, values));
            }
        }
    }

    private void edge(Cell from, Cell to, Map<String, Cell> values) {
        count(values.size(), from);
        Object ends = directed ? List.of(from.text(), to.text()) : ImmutableSet.of(from.text(), to.text());
        Integer earlier = strict ? edgeBetween.putIfAbsent(ends, network.edges.size()) : null;
        Map<String, Cell> all = new LinkedHashMap<>(
                earlier == null ? Map.of() : network.edges.get(earlier).values());
        all.putAll(values);
        Cell drawn = all.getOrDefault("dir", new Cell(directed ? "forward" : "none", from.offset()));
        boolean oneWay = drawn.is("forward") || drawn.is("back");
        if (oneWay != directed || drawn.is("back")) {
            log.warn(drawn, "This edge is imported as it is drawn, with dir=%s", drawn.quoted());
        }
        network.add(drawn.is("back") ? to : from, drawn.is("back") ? from : to, oneWay, all);
        if (earlier != null) {
            log.warn(from, "In a strict graph, this edge is the same as an earlier one. Remove 'strict' to keep both");
            network.edges.set(earlier, network.edges.remove(network.edges.size() - 1));
        }
    }

    /**
     * One end of an edge: a node, a list of nodes or a subgraph. None if the statement turns out to set an attribute.
     */
    private List<Cell> nodes(Scope scope, boolean startsStatement) {
        if (words.sees("{") || words.sees("subgraph")) {
            return subgraph(scope);
        }
        List<Cell> nodes = new ArrayList<>();
        do {
            Cell node = name();
            if (startsStatement && words.skips("=")) {
                name();
                return nodes;
            }
            // A port says only where on the node's outline the edge is drawn.
            while (words.skips(":")) {
                name();
            }
            count(0, node);
            network.mention(node);
            scope.nodes().putIfAbsent(node.text(), node);
            nodes.add(node);
        } while (words.skips(","));
        return nodes;
    }

    private List<Cell> subgraph(Scope outer) {
        Cell start = words.peek();
        Map<String, Cell> nodes = words.skips("subgraph") && !words.sees("{")
                ? subgraphs.computeIfAbsent(name().text(), unused -> new LinkedHashMap<>())
                : new LinkedHashMap<>();
        if (words.sees("{")) {
            block(new Scope(outer.depth() + 1, nodes, new LinkedHashMap<>(outer.edgeDefaults())));
        }
        count(nodes.size() + outer.edgeDefaults().size(), start);
        outer.nodes().putAll(nodes);
        return List.copyOf(nodes.values());
    }

    private Map<String, Cell> attributes() {
        Map<String, Cell> values = new LinkedHashMap<>();
        while (words.skips("[")) {
            while (!words.skips("]")) {
                Cell key = name();
                count(1, key);
                // Old files have bare words as switches. A bare number is more likely the end of capacity=2,5.
                if (words.sees("=") || !key.text().matches("[a-zA-Z]+")) {
                    words.expect("=");
                    values.put(key.text(), name());
                }
                if (!words.skips(",")) {
                    words.skips(";");
                }
            }
        }
        return values;
    }

    private Cell name() {
        if (!words.isQuoted()
                && (words.sees("->")
                        || words.sees("--")
                        || !WORD.matcher(words.peek().text()).matches())) {
            throw words.expected("a name");
        }
        Cell first = words.take();
        StringBuilder text = new StringBuilder(first.text());
        while (words.skips("+")) {
            text.append(words.take().text());
        }
        return new Cell(text.toString().replace("\\\"", "\"").replaceAll("\\\\\\R", ""), first.offset());
    }

    /** Subgraphs and defaults let a short text stand for very much. */
    private void count(int more, Cell place) {
        mentions += 1 + more;
        RawNetwork.requireFewValues(mentions, place);
    }
}
