package org.msn.importer.internal.readers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportLog;

/** Reads the networks of SNDlib, in its native form and in XML. Their links are undirected. */
final class SndlibReader {
    private static final Pattern WORD = Pattern.compile("#.*+|[()]|[^\\s\\h()]++");
    private static final List<String> TITLES =
            List.of("pre_installed_capacity", "pre_installed_capacity_cost", "routing_cost", "setup_cost");
    private static final List<String> MODULE_TITLES = List.of("module_capacity", "module_cost");
    private static final String DEMANDS_LEFT_OUT = "The demands of the file are not imported.";

    private SndlibReader() {}

    static RawNetwork readNative(SourceText source, ImportLog log) {
        RawNetwork network = new RawNetwork();
        Cell section = Cell.START;
        for (List<Cell> line : LineScanner.of(source, WORD)) {
            List<Cell> words =
                    line.stream().filter(word -> !word.text().startsWith("#")).toList();
            if (words.size() == 2 && words.get(1).is("(")) {
                section = words.get(0);
            } else if (words.size() == 1 && words.get(0).is(")")) {
                section = Cell.START;
            } else if (!words.isEmpty()) {
                record(section, words, network, log);
            }
        }
        if (section.is("NODES") || section.is("LINKS")) {
            throw section.fault("This section is not closed with ')'. Was the file cut short?");
        }
        return network;
    }

    private static void record(Cell section, List<Cell> words, RawNetwork network, ImportLog log) {
        if (section.is("NODES")) {
            network.declare(words.get(0), "");
        } else if (section.is("LINKS")) {
            link(words, network);
        } else if (section.is("DEMANDS")) {
            log.note(DEMANDS_LEFT_OUT);
        } else if (section.equals(Cell.START)
                && words.size() > 9
                && words.get(1).is("(")
                && words.get(9).is("(")) {
            throw words.get(0).fault("This link lies outside the section LINKS");
        }
    }

    private static void link(List<Cell> words, RawNetwork network) {
        if (words.size() < 9 || !words.get(1).is("(") || !words.get(4).is(")")) {
            throw words.get(0).fault("Expected a link, such as: L1 ( A B ) 155.0 0.0 0.0 0.0 ( )");
        }
        Map<String, Cell> values = new LinkedHashMap<>(Map.of("id", words.get(0)));
        values.putAll(LineScanner.titled(words, 5, TITLES));
        values.putAll(LineScanner.titled(words.subList(0, words.size() - 1), 10, MODULE_TITLES));
        network.add(words.get(2), words.get(3), false, values);
    }

    static RawNetwork readXml(SourceText source, ImportLog log) {
        MarkupElement root = XmlReader.read(source, "network");
        MarkupElement structure = root.first("networkStructure")
                .orElseThrow(() -> root.tag().fault("This is no network of SNDlib: it has no 'networkStructure'"));
        RawNetwork network = new RawNetwork();
        structure
                .all("nodes")
                .flatMap(nodes -> nodes.all("node"))
                .forEach(node -> network.declare(node.requiredAttribute("id"), ""));
        structure
                .all("links")
                .flatMap(links -> links.all("link"))
                .forEach(link ->
                        network.add(link.requiredText("source"), link.requiredText("target"), false, values(link)));
        if (root.all("demands").anyMatch(demands -> !demands.children().isEmpty())) {
            log.note(DEMANDS_LEFT_OUT);
        }
        return network;
    }

    /** What the XML leaves out is 0, as the native form writes it. */
    private static Map<String, Cell> values(MarkupElement link) {
        Optional<MarkupElement> installed = link.first("preInstalledModule");
        List<Cell> numbers = Stream.of(
                        installed.flatMap(module -> module.first("capacity")),
                        installed.flatMap(module -> module.first("cost")),
                        link.first("routingCost"),
                        link.first("setupCost"))
                .map(part -> part.map(MarkupElement::text)
                        .orElse(new Cell("0", link.tag().offset())))
                .toList();
        Map<String, Cell> values = new LinkedHashMap<>();
        link.attribute("id").ifPresent(id -> values.put("id", id));
        values.putAll(LineScanner.titled(numbers, 0, TITLES));
        link.first("additionalModules")
                .flatMap(modules -> modules.first("addModule"))
                .ifPresent(module -> values.putAll(LineScanner.titled(
                        List.of(module.requiredText("capacity"), module.requiredText("cost")), 0, MODULE_TITLES)));
        return values;
    }
}
