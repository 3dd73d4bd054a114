package org.msn.importer.internal.readers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.options.ImportOptions;

/** Reads GraphML. The nodes of nested graphs, such as yEd's groups, join those of the outermost. */
final class GraphmlReader {
    private final RawNetwork network = new RawNetwork();
    private final ImportLog log;
    private final boolean directionIsGiven;
    private final Map<String, String> titleOfKey = new HashMap<>();
    private final Map<String, Cell> edgeDefaults = new LinkedHashMap<>();

    private GraphmlReader(ImportOptions options, ImportLog log) {
        this.log = log;
        directionIsGiven = options.givesDirection();
    }

    static RawNetwork read(SourceText source, ImportOptions options, ImportLog log) {
        MarkupElement root = XmlReader.read(source, "graphml");
        GraphmlReader reader = new GraphmlReader(options, log);
        root.all("key").forEach(reader::key);
        reader.graph(onlyGraph(root), Optional.empty());
        return reader.network;
    }

    static MarkupElement onlyGraph(MarkupElement root) {
        List<MarkupElement> graphs = root.all("graph").toList();
        if (graphs.size() > 1) {
            throw graphs.get(1).tag().fault("This is a second graph. Put each into a file of its own");
        }
        return graphs.stream().findFirst().orElseThrow(() -> root.tag().fault("The file has no 'graph'"));
    }

    private void key(MarkupElement key) {
        Cell id = key.requiredAttribute("id");
        String title = key.attribute("attr.name")
                .or(() -> key.attribute("yfiles.type"))
                .orElse(id)
                .text();
        titleOfKey.put(id.text(), title);
        if (key.attribute("for")
                .filter(kind -> !kind.is("edge") && !kind.is("all"))
                .isEmpty()) {
            key.first("default").ifPresent(value -> edgeDefaults.put(title, value.text()));
        }
    }

    private void graph(MarkupElement graph, Optional<Cell> outerDefault) {
        Optional<Cell> edgeDefault = graph.attribute("edgedefault").or(() -> outerDefault);
        for (MarkupElement child : graph.children()) {
            if (child.tag().is("node")) {
                node(child);
            } else if (child.tag().is("edge")) {
                edge(child, edgeDefault);
            } else if (child.tag().is("hyperedge")) {
                throw child.tag().fault("A hyperedge cannot be imported, as an arc has just two ends");
            }
            child.all("graph").forEach(nested -> graph(nested, edgeDefault));
        }
    }

    private void node(MarkupElement node) {
        Map<String, Cell> values = data(node);
        Optional<Cell> drawn = node.all("data")
                .flatMap(MarkupElement::descendants)
                .filter(part -> part.tag().is("NodeLabel"))
                .map(MarkupElement::text)
                .findFirst();
        Optional<Cell> label = Stream.of("label", "Label", "name", "Name")
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst();
        network.declare(
                node.requiredAttribute("id"),
                label.or(() -> drawn).map(Cell::text).orElse(""));
        RawNetwork.warnOfNodeValues(values, log);
    }

    private void edge(MarkupElement edge, Optional<Cell> edgeDefault) {
        Map<String, Cell> values = new LinkedHashMap<>(edgeDefaults);
        edge.attribute("id").ifPresent(id -> values.put("id", id));
        values.putAll(data(edge));
        Optional<Cell> direction = edge.attribute("directed").or(() -> edgeDefault);
        if (!directionIsGiven
                && direction
                        .filter(word -> word.text().matches("(?i)(un)?directed|true|false|0|1"))
                        .isEmpty()) {
            throw edge.tag()
                    .fault("The file does not say whether this edge is directed. Give --directed or --undirected");
        }
        network.add(
                edge.requiredAttribute("source"),
                edge.requiredAttribute("target"),
                direction
                        .filter(word -> word.is("directed") || word.is("true") || word.is("1"))
                        .isPresent(),
                values);
    }

    private Map<String, Cell> data(MarkupElement owner) {
        Map<String, Cell> values = new LinkedHashMap<>();
        owner.all("data").forEach(data -> {
            String key = data.requiredAttribute("key").text();
            values.merge(titleOfKey.getOrDefault(key, key), data.text(), Cell::both);
        });
        return values;
    }
}
