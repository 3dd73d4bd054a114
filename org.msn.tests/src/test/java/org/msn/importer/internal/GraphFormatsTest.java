package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msn.testing.Close;

/** The formats other than tables. The samples hold one network, with two parallel arcs and one that leads back. */
class GraphFormatsTest {
    private static final String[] ANY = {"--capacity", "fixed(1)"};
    private static final String GRAPHML =
            "<graphml><graph edgedefault='undirected'><node id='a'/><node id='b'/>%s</graph></graphml>";

    @TempDir
    Path folder;

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/imports"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("works"))
                    .sorted()
                    .toList();
        }
    }

    /** With the formats that cannot hold that network. */
    static List<Path> allSamples() throws IOException {
        return Stream.concat(
                        samples().stream(),
                        Stream.of("grid.m", "water.inp", "matrix.csv", "rates.txt")
                                .map(Import::sample))
                .toList();
    }

    private Import from(String text, String... options) throws IOException {
        return Import.ofText(folder, "network.txt", text, options);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyFormatIsKnownByItsContentAndKeepsParallelArcsAndDirection(Path sample) throws IOException {
        Import imported = from(
                        Files.readString(sample), "--availability", "0.9", "--from", "1", "--to", "3", "--demand", "3")
                .silently();
        double forwards = 0.9 * 0.9 * 0.9 + 2 * 0.9 * 0.1 * 0.9 * 0.9;
        assertEquals(5, imported.arcs().size());
        Close.assertClose(
                sample.toString().contains("sndlib") ? 0.9 + 0.1 * forwards : forwards, imported.reliability(), sample);
    }

    @ParameterizedTest
    @MethodSource("allSamples")
    void everyFormatReadsTheSameHoweverItIsSaved(Path sample) throws IOException {
        String text = Files.readString(sample);
        List<String> clean = from(text, ANY).arcs();
        for (byte[] saved : List.of(
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes("UTF-16LE"),
                text.replace("\n", "\r").getBytes("windows-1252"),
                text.replace("UTF-8", "ISO-8859-1").getBytes("ISO-8859-1"),
                ("\uFEFF\n" + text.replaceFirst("ü", "u\u0308").strip()).getBytes("UTF-8"))) {
            assertEquals(
                    clean,
                    Import.of(Files.write(folder.resolve("network.txt"), saved), ANY)
                            .arcs());
        }
    }

    @Test
    void nodesWithOneLabelStayApartAndMustBeToldApart() throws IOException {
        String gml = "graph [ node [ id 4 label \"Ames\" ] node [ id 9 label \"Ames\" ] edge [ source 4 target 9 ] ]";
        assertEquals(
                List.of("e1: Ames_4 -- Ames_9"),
                from(gml, ANY).warns("label 'Ames'").arcs());
        from(gml, "--capacity", "fixed(1)", "--from", "Ames", "--to", "9").fails("'Ames_4', 'Ames_9'");
    }

    @Test
    void anyLabelBecomesAName() throws IOException {
        assertEquals(
                List.of("e1_2: \"to\" -- e1", "e2: e1 -- \"'T' } // x\""),
                from(
                                "graph [ node [ id 1 label \"to\" ] node [ id 2 label \"e1\" ] "
                                        + "node [ id 3 label \"&quot;T&quot;\n} // x\" ] edge [ source 1 "
                                        + "target 2 ] edge [ source 2 target 3 ] ]",
                                ANY)
                        .warns("cannot be a name")
                        .arcs());
    }

    @Test
    void aSelfLoopIsDroppedAndALonelyNodeKeptAloud() throws IOException {
        Import imported = from("graph { a -- a; a -- b; c }", ANY).warns("self-loop at 'a'", "'c' has no arcs");
        assertEquals(List.of("e1: a -- b"), imported.arcs());
        assertTrue(imported.model().contains("node a, b, c"));
    }

    @Test
    void nothingPassesThroughAZone() throws IOException {
        String tntp = "<FIRST THRU NODE> 4\n<END OF METADATA>\n1 2 1;\n2 3 1;\n1 4 1;\n4 3 1;\n3 1 1;\n";
        for (List<String> ends : List.of(List.of("1", "3", "0.25"), List.of("1", "2", "0.5"), List.of("2", "1", "0"))) {
            assertEquals(
                    Double.parseDouble(ends.get(2)),
                    from(tntp, "--availability", "0.5", "--from", ends.get(0), "--to", ends.get(1))
                            .reliability());
        }
        from(tntp, "--undirected").fails("zones");
        assertEquals(
                0.4375,
                from(tntp.substring(tntp.indexOf('\n')), "--availability", "0.5", "--from", "1", "--to", "3")
                        .warns("FIRST THRU NODE")
                        .reliability());
    }

    @Test
    void capacitiesAreDividedExactlyAndRoundedDownAloud() throws IOException {
        assertEquals(
                List.of(
                        "e1: a -> b capacity binary(3, availability)",
                        "e2: a -> b capacity binary(2, availability)",
                        "e3: a -> b capacity binary(1000000000000000, availability)",
                        "e4: a -> b capacity binary(0, availability)"),
                from(
                                "digraph { a -> b [cap=0.3] a -> b [cap=0.29] a -> b [cap=inf] a -> b [cap=0.05] }",
                                "--availability",
                                "99%",
                                "--unit",
                                "0.1")
                        .warns("2.9 is rounded to 2", "10^15", "capacity 0")
                        .arcs());
    }

    @Test
    void aCapacityIsNeverInvented() throws IOException {
        String dot = "digraph { a -> b [capacity=2]\n b -> c }";
        from(dot, "--availability", "0.9").fails("network.txt:2:", "--missing-capacity");
        assertEquals(
                "e2: b -> c capacity fixed(7)",
                from(dot, "--missing-capacity", "7")
                        .warns("they never do")
                        .arcs()
                        .get(1));
        from("digraph { a -> b [weight=2] }").fails("--capacity ", "'weight'", "--capacity-column");
    }

    @Test
    void oneDistributionForAllGoesBeforeTheFileAndTheAvailability() throws IOException {
        Import imported = from(
                "digraph { a -> b [capacity=2, decorate] }",
                "--capacity",
                "binary(1, 0.5)",
                "--availability",
                "0.9",
                "--from",
                "a",
                "--to",
                "b");
        assertEquals(0.5, imported.warns("--availability is not used").reliability());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "~ Init node Term node Capacity Length\n1 2 7 3;",
                "~\tfrom\tto\tcapacity length\t;\n1 2 7 3 ;",
                "~ tail\thead\tLength\tCapacity (veh/h)\n1 2 3 7"
            })
    void tntpHasItsCapacityInThirdPlaceUnlessItsTitlesSayOtherwise(String rows) throws IOException {
        assertEquals(
                List.of("e1: 1 -> 2 capacity fixed(7)"),
                from("<END OF METADATA>\n" + rows).arcs());
    }

    @Test
    void attributesAreTakenByName() throws IOException {
        assertEquals(
                List.of("e1: a -> b cost 3 lead 1.5 deterioration loses 0.02"),
                from(
                                "digraph { a -> b [toll=3, minutes=1.5, leak=\"2%\"] }",
                                "--capacity",
                                "fixed(1)",
                                "--cost-column",
                                "Toll",
                                "--lead-column",
                                "minutes",
                                "--loses-column",
                                "leak")
                        .arcs());
        from("digraph { a -> b [toll=3] }", "--cost-column", "price").fails("--cost-column price", "'toll'");
    }

    @Test
    void dotKeepsItsOwnMeanings() throws IOException {
        assertEquals(
                List.of("e1: a -> b", "e2: a -> c", "e3: b -> d", "e4: c -> d", "e5: d -- e", "e6: f -> e"),
                from("digraph { a -> { b c } -> d; d -> e [dir=both]; e -> f [dir=back] }", ANY)
                        .warns("as it is drawn: undirected", "from its target to its source")
                        .arcs());
        assertEquals(
                List.of("e1: a -- b"),
                from("strict graph { a -- b; b -- a }", ANY).warns("strict").arcs());
    }

    @Test
    void graphmlMixesDirectionsAndNestsGraphs() throws IOException {
        assertEquals(
                List.of("e1: a -- b", "main: b -> \"g::x\""),
                from(
                                GRAPHML.formatted("<node id='g'><graph><node id='g::x'/></graph></node><edge "
                                        + "source='a' target='b'/>"
                                        + "<edge id='main' source='b' target='g::x' directed='true'/>"),
                                ANY)
                        .arcs());
    }

    @Test
    void numbersThatRepeatAreNoNames() throws IOException {
        assertEquals(
                List.of("e1: a -- b", "e2: a -- b"),
                from(GRAPHML.formatted("<edge id='0' source='a' target='b'/><edge id='0' source='a' target='b'/>"), ANY)
                        .silently()
                        .arcs());
    }

    @Test
    void dimacsGivesItsEndsAndIsCountedAgainstItsHeader() throws IOException {
        assertEquals(
                0.5,
                from("p max 2 9\nn 1 s\nn 2 t\na 1 2 4\n", "--availability", "0.5", "--demand", "4")
                        .warns("'9' arcs")
                        .reliability());
        assertEquals(
                List.of("e1: 1 -> 2 capacity fixed(4) cost 7"),
                from("p min 2 1\na 1 2 1 4 7\n").warns("least flow").arcs());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE graphml [<!ENTITY x SYSTEM '%s'>]>",
                "<!DOCTYPE graphml SYSTEM '%s'>",
                "<!DOCTYPE graphml [<!ENTITY %% p SYSTEM '%s'> %%p;]>"
            })
    void xmlLoadsNoOtherFile(String doctype) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.dtd"), "<!ENTITY x 'hidden'>");
        Import imported = from(
                doctype.formatted(secret.toUri())
                        + GRAPHML.formatted(
                                "<node id='c'><data key='label'>&x;</data></node><edge source='a' target='c'/>"),
                ANY);
        imported.fails("network.txt:1:", "not read");
        assertFalse(imported.run().err().contains("hidden"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        graph [ node [ id 1 ] edge [ source 1 target 2 ] ]  | :1:46: error: There is no node with the id '2'
        graph [ node [ id 1 ] node [ id 1 ] ]               | :1:33: error: Two nodes have the id '1'
        graph [ node [ id 1 ]                               | Expected ']', but found the end of the file
        digraph { a -- b }                                  | :1:13: error: Expected '->', but found '--'
        digraph { a -> b [capacity=-1] }                    | '-1' must be 0 or more
        digraph { a -> b [capacity="1e16"] }                | at most 10^15
        digraph { a -> b [capacity=2,5] }                   | Expected '=', but found ']'
        digraph { }                                         | The file has no arcs
        <graphml><graph><hyperedge/></graph></graphml>      | :1:18: error: A hyperedge
        <graphml><graph><edge/></graph></graphml>           | --directed or --undirected
        <graphml><graph></graphml>                          | not well-formed XML
        Dear colleague                                      | name it with --format
        """)
    void aFaultIsNamedAtItsPlace(String text, String message) throws IOException {
        from(text).fails(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --availability 95                       | Did you mean 95%?
        --availability 0,95                     | decimal comma
        --capacity binary(1)                    | binary(capacity, probability)
        --directed --undirected                 | cannot be given together
        --unit 0                                | above 0
        --from a                                | both --from and --to
        --from a --to bb                        | Did you mean 'b'?
        --from a --to a                         | both a source and a sink
        --from a --to b --demand 2.5            | whole number
        --format xls                            | 'graphml'
        """)
    void aWrongOptionIsNamed(String options, String message) throws IOException {
        from("digraph { a -> b [capacity=1] }", options.split(" ")).fails(message);
    }

    @Test
    void aShortTextCannotStandForMoreThanTheLimits() throws IOException {
        String many = IntStream.range(0, 400).mapToObj(node -> "n" + node).collect(Collectors.joining(" ", "{", "}"));
        from("digraph { " + many + " -> " + many + " }").fails("100,000 arcs");
        from("digraph " + "{".repeat(100_000)).fails("100 levels");
        from("graph [ " + "a [ ".repeat(100_000)).fails("100 levels");
        from("<graphml>" + "<a>".repeat(100_000)).fails("100 levels");
    }

    @Test
    void aFailedImportLeavesTheOldModelWhole() throws IOException {
        Path old = Files.writeString(folder.resolve("old.msn"), "param p = 1");
        from("digraph { a -> }", "--output", old.toString()).fails("Expected a name");
        assertEquals("param p = 1", Files.readString(old));
    }
}
