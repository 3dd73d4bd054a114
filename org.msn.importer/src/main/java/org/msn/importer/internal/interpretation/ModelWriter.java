package org.msn.importer.internal.interpretation;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.syntax.Names;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;
import org.msn.importer.internal.columns.ColumnMapping;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;
import org.msn.importer.internal.readers.NetworkFormat;
import org.msn.importer.internal.readers.RawNetwork;

/** Writes the model for a network that has been read. Its layout is left to the formatter. */
public final class ModelWriter {
    private static final int LINE = 100;

    private final RawNetwork network;
    private final ImportOptions options;
    private final ImportLog log;
    private final ColumnMapping columns;
    private final NumberParser numbers;
    private final List<ArcRows> arcs;
    private final UniqueNames uniqueNames;
    private final Map<String, String> typed = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    public ModelWriter(RawNetwork network, ImportOptions options, ImportLog log) {
        this.network = network;
        this.options = options;
        this.log = log;
        columns = network.table
                .map(RawNetwork.Table::columns)
                .orElseGet(() -> new ColumnMapping(network.titles, options.columns(), Optional.empty()));
        numbers = new NumberParser(network, columns, options);
        arcs = ArcRows.of(network, columns, numbers).stream()
                .filter(this::isKept)
                .toList();
        if (arcs.isEmpty()) {
            throw Cell.START.fault("The file has no arcs");
        }
        uniqueNames = new UniqueNames(network, arcs, log);
    }

    private boolean isKept(ArcRows arc) {
        RawNetwork.Edge edge = arc.first();
        for (Cell end : List.of(edge.from(), edge.to())) {
            if (!network.nodes.containsKey(end.text())) {
                throw end.fault("There is no node with the id " + end.quoted());
            }
        }
        boolean isLoop = edge.from().text().equals(edge.to().text());
        if (isLoop) {
            log.warn(
                    edge.from(),
                    "The self-loop at %s is dropped: an arc from a node to itself carries nothing",
                    edge.from().quoted());
        }
        return !isLoop;
    }

    public int arcCount() {
        return arcs.size();
    }

    public int nodeCount() {
        return uniqueNames.nodes().size();
    }

    public String write(Path file, NetworkFormat format, ModelLoader loader) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        String name = Names.write(
                uniqueNames.clean(
                        options.text(ImportOption.NETWORK)
                                .map(Names::read)
                                .orElse(Names.read(stem).replaceAll("[^\\p{L}\\p{N}]+", "_")),
                        Cell.START),
                false);
        network(name, loader);
        analysis(name);
        StringBuilder comment = new StringBuilder();
        comment("Imported from " + file.getFileName() + " (" + format.title() + ").", comment);
        log.notes().forEach(note -> comment(note, comment));
        return comment + "\n" + text;
    }

    private static void comment(String sentence, StringBuilder comment) {
        fill(
                "// ",
                Splitter.on(' ').omitEmptyStrings().splitToList(sentence.replaceAll("[\\v\\p{Cc}]", " ")),
                " ",
                comment);
    }

    private static void fill(String start, List<String> words, String between, StringBuilder out) {
        StringJoiner line = new StringJoiner(between, start, "\n");
        for (String word : words) {
            if (line.length() + word.length() > LINE && line.length() > start.length() + 1) {
                out.append(line);
                line = new StringJoiner(between, start, "\n");
            }
            line.add(word);
        }
        out.append(line);
    }

    private void network(String name, ModelLoader loader) {
        List<String> capacities =
                options.has(ImportOption.CAPACITY) ? Collections.nCopies(arcs.size(), "") : ownCapacities(loader);
        ArcAttributes attributes = new ArcAttributes(columns, numbers, options, log);
        List<String> names = uniqueNames.ofArcs(arcs.stream()
                .map(arc -> columns.cell(arc.first().values(), ColumnRole.NAME))
                .toList());
        text.append("network ").append(name).append(" {\n");
        fill("node ", uniqueNames.nodes().stream().map(this::typed).toList(), ", ", text);
        text.append('\n');
        options.text(ImportOption.CAPACITY)
                .ifPresent(all -> text.append("defaults capacity ").append(all).append('\n'));
        for (int i = 0; i < arcs.size(); i++) {
            RawNetwork.Edge edge = arcs.get(i).first();
            text.append("arc ")
                    .append(typed(names.get(i)))
                    .append(": ")
                    .append(typed(uniqueNames.name(edge.from().text(), true)))
                    .append(isDirected(edge) ? " -> " : " -- ")
                    .append(typed(uniqueNames.name(edge.to().text(), false)))
                    .append(capacities.get(i))
                    .append(attributes.of(arcs.get(i)))
                    .append('\n');
        }
        text.append("}\n");
        attributes.reportUnused();
        if (options.has(ImportOption.UNDIRECTED)) {
            checkUndirected();
        }
    }

    private List<String> ownCapacities(ModelLoader loader) {
        Capacities capacities = new Capacities(columns, numbers, options, log, loader);
        List<String> each = capacities.of(arcs).stream()
                .map(distribution -> " capacity " + distribution)
                .toList();
        if (capacities.usesParam()) {
            text.append("param " + Availabilities.PARAM + " = ")
                    .append(options.text(ImportOption.AVAILABILITY).orElseThrow())
                    .append("\n\n");
        }
        return each;
    }

    private boolean isDirected(RawNetwork.Edge edge) {
        return options.has(ImportOption.DIRECTED) || (edge.directed() && !options.has(ImportOption.UNDIRECTED));
    }

    private void checkUndirected() {
        if (!network.zones.isEmpty()) {
            throw new UsageException("--undirected would open the zones to through traffic");
        }
        network.firstWithOpposite()
                .ifPresent(edge -> log.warn(
                        edge.from(),
                        "The file has this arc in both directions, which become two undirected arcs side by side"));
    }

    private void analysis(String networkName) {
        List<String> sources = ends(ImportOption.FROM, network.sources);
        List<String> sinks = ends(ImportOption.TO, network.sinks);
        if (Stream.of(ImportOption.FROM, ImportOption.TO, ImportOption.DEMAND).noneMatch(options::has)) {
            if (!sources.isEmpty() && !sinks.isEmpty()) {
                log.note("The file's flow goes from " + String.join(", ", sources) + " to " + String.join(", ", sinks)
                        + ".");
            }
            return;
        }
        if (sources.isEmpty() || sinks.isEmpty()) {
            throw new UsageException("An analysis needs both --from and --to");
        }
        text.append("\nanalysis Delivery on ")
                .append(networkName)
                .append(" {\ndemand ")
                .append(options.text(ImportOption.DEMAND).orElse("1"))
                .append(" from ")
                .append(String.join(", ", sources))
                .append(" to ")
                .append(String.join(", ", sinks))
                .append("\n}\n");
    }

    private List<String> ends(ImportOption option, List<String> marked) {
        Stream<String> names = options.has(option)
                ? options.all(option).stream().flatMap(given -> uniqueNames.find(option, given).stream())
                : marked.stream().map(id -> uniqueNames.name(id, option == ImportOption.FROM));
        return names.distinct().map(this::typed).toList();
    }

    private String typed(String name) {
        return typed.computeIfAbsent(name, unused -> Names.write(name, true));
    }
}
