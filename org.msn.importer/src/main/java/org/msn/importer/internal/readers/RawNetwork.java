package org.msn.importer.internal.readers;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnTitles;

/** A network as its file has it: all is still text. Every reader fills one of these. */
public final class RawNetwork {
    /** More than the greatest network has in any sensible file, and few enough to fit a small heap. */
    static final int MOST_VALUES = 1_500_000;

    public final Map<String, Node> nodes = new LinkedHashMap<>();
    public final List<Edge> edges = new ArrayList<>();

    /** The titles of the columns or of the edges' attributes, each at its first place. */
    public final Map<String, Cell> titles = new LinkedHashMap<>();

    /** The ids of the nodes that nothing may pass through. */
    public final Set<String> zones = new HashSet<>();

    /** The ids of the sources and the sinks, in a format that marks them. */
    public final List<String> sources = new ArrayList<>();

    public final List<String> sinks = new ArrayList<>();

    public Optional<Table> table = Optional.empty();

    private int values;

    /** What the reader of a table has had to find out already. */
    public record Table(ColumnMapping columns, char separator) {}

    /** Its label is its id if it has no other. */
    public record Node(Cell id, String label) {}

    /** An edge, or one row of a table. A value that is blank is left out. */
    public record Edge(Cell from, Cell to, boolean directed, Map<String, Cell> values) {}

    /** Adds a node, in a format that lists each once. */
    void declare(Cell id, String label) {
        if (nodes.containsKey(id.text())) {
            throw id.fault("Two nodes have the id " + id.quoted());
        }
        mention(id);
        label(id, label);
    }

    /** Adds a node unless it is known. */
    void mention(Cell id) {
        nodes.putIfAbsent(id.text(), new Node(id, id.text()));
        if (nodes.size() > 2 * InputLimits.ARCS) {
            throw id.fault(
                    String.format(Locale.ROOT, "An imported network may have at most %,d nodes", 2 * InputLimits.ARCS));
        }
    }

    public void label(Cell id, String label) {
        if (!label.isBlank()) {
            nodes.computeIfPresent(id.text(), (unused, node) -> new Node(node.id(), label));
        }
    }

    public void add(Cell from, Cell to, boolean directed, Map<String, Cell> given) {
        addRow(from, to, directed, given);
        requireFewArcs(edges.size(), from);
    }

    /** Several rows of a table may be one arc, so they do not count as arcs yet. */
    void addRow(Cell from, Cell to, boolean directed, Map<String, Cell> given) {
        values += 1 + given.size();
        requireFewValues(values, from);
        given.forEach(titles::putIfAbsent);
        edges.add(new Edge(
                from,
                to,
                directed,
                ImmutableMap.copyOf(
                        Maps.filterValues(given, cell -> !cell.text().isBlank()))));
    }

    /** The first directed edge whose ends another has the other way round. */
    public Optional<Edge> firstWithOpposite() {
        Set<List<String>> ends = edges.stream()
                .map(edge -> List.of(edge.from().text(), edge.to().text()))
                .collect(Collectors.toSet());
        return edges.stream()
                .filter(edge -> edge.directed()
                        && !edge.from().text().equals(edge.to().text())
                        && ends.contains(List.of(edge.to().text(), edge.from().text())))
                .findFirst();
    }

    public static void requireFewArcs(int arcs, Cell place) {
        if (arcs > InputLimits.ARCS) {
            throw place.fault(Message.TOO_MANY_ARCS.format(InputLimits.ARCS));
        }
    }

    static void requireFewValues(int values, Cell place) {
        if (values > MOST_VALUES) {
            throw place.fault(String.format(
                    Locale.ROOT,
                    "A file to import may have at most %,d values. Remove the columns or attributes "
                            + "that are not needed",
                    MOST_VALUES));
        }
    }

    static void requireShallow(int depth, Cell place) {
        if (depth > InputLimits.NESTING) {
            throw place.fault("A file to import may have at most " + InputLimits.NESTING + " levels of nesting");
        }
    }

    /** A node's own capacity or availability bears on the reliability, so it must not go unmentioned. */
    static void warnOfNodeValues(Map<String, Cell> values, ImportLog log) {
        values.forEach((title, cell) -> {
            if (ColumnTitles.key(title).matches("cap(acity)?|(un)?(availability|reliability)|mt[bt][fr]")) {
                log.warn(
                        cell,
                        "The attribute %s of a node is not imported. Give the node a capacity in the model",
                        Cell.quote(title));
            }
        });
    }

    /** A count that a header gives. One that is wrong may mean that the file was cut short. */
    void compareArcs(Cell declared, ImportLog log) {
        if (!declared.text().replaceFirst("^0+(?=.)", "").equals(String.valueOf(edges.size()))) {
            log.warn(
                    declared,
                    "The header says that there are %s arcs, but the file has %d",
                    declared.quoted(),
                    edges.size());
        }
    }
}
