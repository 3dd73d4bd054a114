package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rows of a file are links of their own, and which ways they carry. */
class LinksTest {
    private static final String ANY = "--capacity fixed(1) ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        u,v,oneway / 1,2,False / 2,1,False / 2,3,True | | 1 <-> 2; 2 -> 3 | both directions
        from,to / a,b / b,a / a,b / b,a | --undirected | a -- b; a -- b | both directions
        from,to / a,b / b,c / b,a | --undirected | a -- b; b -- c | both directions
        from,to / a,b / b,a | --duplex | a <-> b | both directions
        from,to / a,b / b,a | | a -> b; b -> a | --duplex
        from,to / a,b / b,a | --directed | a -> b; b -> a |
        from,to / a,b / b,a | --undirected --keep-opposites | a -- b; b -- a |
        from,to,cost / a,b,1 / b,a,2 | --undirected | a -- b cost 1 | another cost
        id,from,to / x,a,b / y,b,a / z,b,c | --duplex --merge-opposites | a <-> b; b <-> c |
        from,to,oneway / a,b,no / b,c,yes | --duplex | a <-> b; b -> c |
        p edge 2 2 / e 1 2 / e 2 1 | | 1 -- 2 | both directions
        digraph { a -> b -> a } | --undirected | a -- b | both directions
        digraph { a -> b -> a [oneway=False] b -> c } | | a <-> b; b -> c | both directions
        graph { a -- b -- a } | | a -- b; b -- a | both directions
        graph { a -- b -- a } | --merge-opposites | a -- b |
        From Bus,To Bus / 1,2 | | 1 -- 2 | --undirected
        name,bus0,bus1 / x,1,2 | --directed | 1 -> 2 |
        Pipe,From,To / P1,1,2 | | 1 -> 2 | --undirected
        from,to,in_service / a,b,True / a,c,False | | a -> b | out of service
        from,to,Status / a,b,Open / a,c,CLOSED / a,d, | | a -> b; a -> d | out of service
        from,to,status / a,b,1.0 / a,c,0.0 | | a -> b | out of service
        from,to,available / a,b,yes / a,c,no | | a -> b | out of service
        from,to,notes / a,b,closed | | a -> b | --status-column notes
        from,to,closed / a,b,no / a,c,yes | | a -> b | out of service
        from,to,State / a,b,Existing / a,c,Out of service | | a -> b | out of service
        from,to,active,planned / a,b,1,0 / a,c,1,1 / a,d,0,0 | | a -> b | out of service
        from,to,status / a,b,A / a,c,R | --out-of-service r | a -> b | out of service
        from,to,status / a,b,on / a,c,off | --status-column none | a -> b; a -> c |
        fbus,tbus,status / 1,2,closed / 1,3,open | --out-of-service open | 1 -- 2 | out of service
        digraph { a -> b -> c; c [status=down] } | | a -> b | This node is left out
        digraph { a -> b [LinkStatus=Planned] } | | a -> b | --status-column LinkStatus
        """)
    void aFileGivesTheseArcs(String text, String options, String arcs, String warning) throws IOException {
        assertEquals(
                arcs,
                Import.ofRow(folder, text, ANY + Objects.toString(options, ""))
                        .says(warning)
                        .shape());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from,to,cap / a,b,1 / b,a,2 | --undirected | with different capacities
        id,from,to,cap / x,a,b,1 / y,b,a,1 / z,b,c,1 | --undirected | --merge-opposites or --keep-opposites
        from,to,cap,status / a,b,1,R | | --out-of-service
        from_bus,to_bus,cap,status / 1,2,1,closed | | a switch that is closed conducts
        from,to,cap,status / a,b,1,off | | no arcs that are in service
        from,to,cap / a,b,1 | --duplex --directed | cannot be given together
        """)
    void whatCouldBeEitherIsAskedAbout(String text, String options, String message) throws IOException {
        Import.ofRow(folder, text, options).fails(message);
    }

    @Test
    void aLinkOfSndlibInBothDirectionsFailsOnceAndCarriesBothWays() throws IOException {
        String text = "NODES ( / P / Q / ) / LINKS ( / L0 ( P Q ) 10 0 0 0 ( ) / L1 ( Q P ) 10 0 0 0 ( ) / ) / "
                + "DEMANDS ( / D0 ( P Q ) 1 9.5 UNLIMITED / D1 ( Q P ) 1 10 2 / )";
        assertEquals(
                0.75,
                Import.ofRow(folder, text, "--availability 0.75 --with-demands")
                        .warns("both directions", "limit of '2' links")
                        .reliability());
    }

    @Test
    void linksOfSndlibWithNothingInstalledPointToTheirModulesInAFewLines() throws IOException {
        String text = "NODES ( / P / Q / ) / LINKS ( / L0 ( P Q ) 0 0 0 0 ( 40 7 ) / ) / DEMANDS ( / "
                + "D ( P Q ) 1 2 UNLIMITED / ".repeat(20) + ")";
        Import empty = Import.ofRow(folder, text, "--availability 0.75 --with-demands")
                .warns("--capacity-column module_capacity", "never met (and more like this)");
        assertEquals(
                3,
                empty.run()
                        .err()
                        .lines()
                        .filter(line -> line.contains("never met"))
                        .count());
        assertEquals(
                0.75,
                Import.ofRow(folder, text, "--availability 0.75 --with-demands --capacity-column module_capacity")
                        .reliability());
    }
}
