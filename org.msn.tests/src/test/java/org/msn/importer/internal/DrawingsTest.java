package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graph formats mean what their own tools take them to mean. The DOT texts were compared with Graphviz's gvpr. */
class DrawingsTest {
    private static final String ANY = "--capacity fixed(1)";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        strict digraph { edge [cap=1] a -> b [cap=9] a -> b [color=red] } | a -> b fixed(9)
        strict graph { a -- b [cap=9] edge [cap=1] b -- a } | a -- b fixed(9)
        strict digraph { a -> b [key=x, cap=2] a -> b [key=y, cap=3] } | a -> b fixed(2)
        digraph { a -> b [key=x, cap=2] a -> b [key=x, cap=3] a -> b [cap=4] } | a -> b fixed(3); a -> b fixed(4)
        digraph { edge [cap=1] subgraph s { edge [cap=9] } subgraph s { a -> b } } | a -> b fixed(9)
        digraph { subgraph s { a } edge [cap=2] subgraph s { a -> b } } | a -> b fixed(2)
        digraph { edge [cap=1] subgraph s { edge [cap=9] } { subgraph s { a -> b } } } | a -> b fixed(1)
        digraph { edge [cap=1] subgraph s { a } subgraph s { b } -> c } | a -> c fixed(1); b -> c fixed(1)
        graph { subgraph s { } -- subgraph s { a b } [cap=1] } | a -- b fixed(1); b -- a fixed(1)
        digraph { edge [cap=1] a -> b [arrowhead=none] b -> c [style=invis] } | a -- b fixed(1)
        """)
    void dotIsReadAsGraphvizReadsIt(String text, String arcs) throws IOException {
        assertEquals(arcs, Import.ofRow(folder, text, null).shape());
    }

    @Test
    void theDefaultsOfDotAreForTheNodesThatFollow() throws IOException {
        assertEquals(
                List.of(
                        "node b at (1.5, -2) capacity binary(1000000000000000, 0.9)",
                        "node c capacity binary(4, 0.9)",
                        "node a"),
                Import.ofRow(
                                folder,
                                "digraph { a; node [availability=0.9] a -> b -> c; b [pos=\"1.5,-2!\"] c "
                                        + "[capacity=4] }",
                                ANY)
                        .lines("node"));
    }

    @Test
    void yedGoesByItsArrowheadsLabelsAndGeometry() throws IOException {
        String edge = "<edge source='%s' target='%s'><data key='e'><y:PolyLineEdge><y:Arrows source='%s' target='%s'/>"
                + "<y:EdgeLabel> "
                + "</y:EdgeLabel><y:EdgeLabel>%s<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge>";
        Import imported = Import.ofRow(
                folder,
                "<graphml><graph edgedefault='directed'><node id='g'><graph><node id='a'/></graph></node>"
                        + "<node id='b'><data key='n'><y:ShapeNode><y:Geometry x='10' y='20' width='4' height='2'/>"
                        + "<y:NodeLabel/><y:NodeLabel>Hub</y:NodeLabel></y:ShapeNode></data></node>"
                        + edge.formatted("a", "b", "none", "none", "1")
                        + edge.formatted("a", "b", "none", "standard", "2")
                        + edge.formatted("a", "b", "delta", "none", "3")
                        + edge.formatted("a", "b", "standard", "standard", "4") + "</graph></graphml>",
                "--capacity-column label");
        assertEquals(
                "a -- Hub fixed(1); a -> Hub fixed(2); Hub -> a fixed(3); a -- Hub fixed(4)",
                imported.warns("as it is drawn").shape());
        assertEquals(List.of("node Hub at (12, -21)", "node a"), imported.lines("node"));
        assertEquals(
                "1 -- 2; 1 -> 2",
                Import.ofRow(
                                folder,
                                "Creator \"yFiles\" / graph [ directed 1 node [ id 1 ] node [ id 2 ] "
                                        + "edge [ source 1 target 2 graphics [ width 1 ] ] edge [ source 1 "
                                        + "target 2 graphics [ targetArrow \"standard\" ] ] ]",
                                ANY)
                        .shape());
    }

    @Test
    void aGraphInAGraphAndTheDefaultsOfNodeKeysCount() throws IOException {
        Import imported = Import.ofRow(
                folder,
                "<graphml><key id='p' for='node' attr.name='availability'><default>0.5</default></key>"
                        + "<graph edgedefault='directed'><node id='s'><data key='p'>1</data></node><node id='t'/>"
                        + "<graph><node id='m'/><edge source='s' target='m'/><edge source='m' "
                        + "target='t'/></graph></graph></graphml>",
                ANY + " --from s --to t");
        assertEquals(0.25, imported.silently().reliability());
    }

    @Test
    void gmlHasTheEntitiesOfHtml() throws IOException {
        assertEquals(
                "Ærøskøbing -- \"Þórshöfn–Š 𠮷 &x;\"",
                Import.ofRow(
                                folder,
                                "graph [ node [ id 1 label \"&AElig;r&oslash;sk&#248;bing\" ] node [ id 2 label "
                                        + "\"&THORN;&oacute;rsh&ouml;fn&ndash;&Scaron; &#x020BB7; &x;\" ] "
                                        + "edge [ source 1 target 2 ] ]",
                                ANY)
                        .shape());
    }

    /** The properties are the limits that Java 25 has by default. */
    @Test
    void theXmlLimitsOfJavaDoNotApply() throws IOException {
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            assertEquals(
                    "a -- b",
                    Import.ofRow(
                                    folder,
                                    "<graphml><graph edgedefault='undirected'><desc>" + "&lt;".repeat(100_001)
                                            + "</desc><node id='a'/><node id='b'/><edge source='a' "
                                            + "target='b'/></graph></graphml>",
                                    ANY)
                            .shape());
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'multigraph': false | {'source': 'a', 'target': 'b', 'cap': 1}, {'source': 'b', 'target': 'a'} | b -- a fixed(1)
        'directed': true | {'source': 1, 'target': 0, 'cap': 2} | b -> a fixed(2)
        'graph': {'edge_default': {'cap': 3}} | {'from': 'a', 'to': 'b'} | a -- b fixed(3)
        """)
    void nodeLinkJsonIsReadAsNetworkxReadsIt(String head, String edges, String arcs) throws IOException {
        String json = "{" + head + ", 'nodes': [{'id': 'a'}, {'id': 'b'}], 'edges': [" + edges + "]}";
        assertEquals(arcs, Import.ofRow(folder, json.replace('\'', '"'), null).shape());
    }

    @Test
    void aFaultInJsonIsNamedAtItsPlace() throws IOException {
        Import.ofRow(folder, "{\"nodes\": [{\"id\": 1}], / \"links\": [{\"source\": 1, \"target\": \"x\"}]}", ANY)
                .fails("network.txt:2:36:", "no node with the id 'x'");
        Import.ofRow(folder, "{\"nodes\": [ / {\"id\" 1}", ANY).fails("network.txt:2:", "not well-formed JSON");
        Import.ofRow(folder, "{\"a\": " + "[".repeat(100_000), ANY).fails("100 levels");
        Import.ofRow(folder, "{\"a\": [" + "0,".repeat(1_500_001), ANY).fails("1,500,000 values");
    }
}
