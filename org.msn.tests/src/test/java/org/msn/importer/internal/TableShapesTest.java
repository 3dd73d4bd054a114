package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that are no plain list of edges under titles. */
class TableShapesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from to cap / a b 3 / b c 4 | | a -> b fixed(3); b -> c fixed(4)
        Links from A to B / # from to capacity (Mbps) / a b 3 | | a -> b fixed(3)
        From node   To node   Cap / New York   Rome   3 | | "New York" -> Rome fixed(3)
        from to cap / "New York" Rome 3,5 | | "New York" -> Rome fixed(3)
        1,2,10 / 2,3,20 | 1 2 3 | 1 -> 2 fixed(10); 2 -> 3 fixed(20)
        % a graph / 7 5 0,5 / 5 3 2,5 | 2 1 3 | 5 -> 7 fixed(0); 3 -> 5 fixed(2)
        s;a;1 / a;t;2 | 1 2 3 | s -> a fixed(1); a -> t fixed(2)
        Hier,Dort,Menge / a,b,3 | 1 2 3 | a -> b fixed(3)
        name,from,to,cap / x,1,2,3 / Total,1,2,3 | | 1 -> 2 fixed(3)
        from,to,cap / ,,- / a,b,3 / Total,b,4 | | a -> b fixed(3); Total -> b fixed(4)
        from,to,cap / a,b,3 / Total,,3 | | a -> b fixed(3)
        name,from,to,cap / x,a,b,3 / Sum:,-,-,3 | | a -> b fixed(3)
        ,A,B,C / A,0,3,0 / B,3,0,4 / C,0,4,0 | | A -- B fixed(3); B -- C fixed(4)
        from\\to;1;2 / 2;5;0 / 1;0;3 | | 2 -> 1 fixed(5); 1 -> 2 fixed(3)
        ,A,B,C / A,,3,1 / B,,,4 / C,,, | | A -- B fixed(3); A -- C fixed(1); B -- C fixed(4)
        A,B,C / 0,3,0 / 3,0,4 / 0,4,0 | | A -- B fixed(3); B -- C fixed(4)
        from,to,cap,unavail / x,x,MW,% / a,b,3,5 | | a -> b binary(3, 1 - 0.05)
        A B / A 0 3 / B 3 0 | | A -- B fixed(3)
        0 3 0 / 3 0 4 / 0 4 0 | | 1 -- 2 fixed(3); 2 -- 3 fixed(4)
        """)
    void aTableGivesTheseArcs(String text, String columns, String arcs) throws IOException {
        String options = columns == null
                ? null
                : columns.replaceFirst("(.) (.) (.)", "--from-column $1 --to-column $2 --capacity-column $3");
        assertEquals(arcs, Import.ofRow(folder, text, options).shape());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        1,2,10 / 2,3,20 | --from-column 1 --to-column 2
        from to cap avail / a b 3 0.9 / b c 0.9 | Row 3 has 3 values
        ,A,B / A,0,0.9 / B,0.9,0 | --availability-column value
        ,A,B,C / A,0,1,inf / B,1,0,2 / C,inf,2,0 | 'inf' could be no link
        ,A,B / A,0,1 / B,1,0 / A,0,2 | a node of its own
        0 1 1 1 1 / 1 0 1 1 1 / 1 1 0 1 1 / 1 1 1 0 1 / 1 1 1 1 0 / 1 1 1 1 1 | as many rows as columns
        from,to,cap / NaN,b,1 | 'NaN' is no node
        ,A,B,C / a,0,1,0 / b,1,0,2 / c,0,2,0 | If it is a matrix
        from,to,cap / a,#REF!,1 | '#REF!' is no node
        {"type": "FeatureCollection", "features": []} | This is GeoJSON, which is not read
        <network xmlns="http://gaslib.zib.de/Gas"/> | This is GasLib
        <?xml version="1.0"?><gexf version="1.3"/> | This is GEXF
        *Vertices 2 / 1 "a" | This is Pajek
        [JUNCTIONS] / J1 0 / [CONDUITS] | This is SWMM
        """)
    void aFaultIsNamed(String text, String message) throws IOException {
        Import.ofRow(folder, text, null).fails(message);
    }

    @Test
    void aMatrixMayHaveTotalsAndMayHoldProbabilities() throws IOException {
        assertEquals(
                "A -- Zürich fixed(3); Zürich -- C fixed(4)",
                Import.of(Import.sample("matrix.csv")).shape());
        assertEquals(
                "A -- B binary(1, 0.9)",
                Import.ofRow(folder, ",A,B / A,0,0.9 / B,0.9,0", "--availability-column value --missing-capacity 1")
                        .silently()
                        .shape());
        assertEquals(
                "A -> B fixed(2); B -> A fixed(2)",
                Import.ofRow(folder, ",A,B / A,0,2 / B,2,0", "--directed").shape());
        Import.ofRow(folder, ",A,B / A,0,2 / B,0,0", null).warns("not symmetric");
    }

    @Test
    void aFirstRowThatMayBeTitlesIsNeverTakenOrDroppedInSilence() throws IOException {
        String byNumber = "--capacity fixed(1) --from-column 1 --to-column 2";
        assertEquals(
                "s -> a; a -> 1; 1 -> 2",
                Import.ofRow(folder, "s,a / a,1 / 1,2", byNumber).silently().shape());
        Import.ofRow(folder, "Hier,Dort / a,b / b,c", byNumber).warns("Row 1 is taken to be the first arc");
        Import.ofRow(folder, "A,B / B,C", "--capacity fixed(1) --from-column A --to-column B")
                .warns("Row 1 is taken to be the titles");
    }

    @Test
    void anEncodingCanBeNamed() throws IOException {
        Path file = Files.write(
                folder.resolve("a.csv"), "from,to\nŁódź,Kraków\n".getBytes(Charset.forName("windows-1250")));
        assertEquals(
                "Łódź -> Kraków",
                Import.of(file, "--capacity", "fixed(1)", "--encoding", "cp1250")
                        .silently()
                        .shape());
        Import.of(file, "--capacity", "fixed(1)").warns("--encoding");
        Import.of(file, "--encoding", "UTF-8").fails("is not in this encoding");
        Import.of(file, "--encoding", "Polish").fails("no such encoding");
    }
}
