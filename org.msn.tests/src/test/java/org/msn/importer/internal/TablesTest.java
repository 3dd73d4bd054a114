package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    private static final String CLEAN =
            "from,to,capacity,availability\nZürich,Bern,1200,0.995\nBern,St. Gallen,30,0.9\n";
    private static final List<String> ARCS = List.of(
            "e1: Zürich -> Bern capacity binary(1200, 0.995)", "e2: Bern -> \"St. Gallen\" capacity binary(30, 0.9)");

    @TempDir
    Path folder;

    /** A slash after a space ends a row. */
    private Import from(String text, String... options) throws IOException {
        return Import.ofText(folder, "links.csv", text.replace(" / ", "\n"), options);
    }

    static List<String> savedForms() {
        String german = CLEAN.replace(',', ';').replace("0.9", "0,9");
        return List.of(
                CLEAN,
                german,
                "sep=;\n" + german.replace("1200", "1.200"),
                CLEAN.replace(',', '\t').replace("1200", "1,200"),
                CLEAN.replace("1200", "\"1,200.00\""),
                CLEAN.replace("1200", "1\u00A0200").replace("30", "3.0E+01"),
                CLEAN.replace("0.995", "\"0,995\""),
                german.replace("0,995", "99,5 %").replace("0,9\n", "90%\n"),
                CLEAN.replace("availability", "Availability [%]")
                        .replace("0.995", "99.5")
                        .replace("0.9\n", "90\n"),
                "Links of 2024, the 12\" lines\n,,,\n\n" + CLEAN.replace("\n", "\n,,,\n\n"),
                CLEAN.replace(",", " , ").replace("\n", ",,\r\n"),
                ",," + CLEAN.replace("\n", "\n,,"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceFirst(".*", "SOURCE NODE,Target_ID,\"Bandwidth\n(Mbit/s)\",RELIABILITY"),
                CLEAN.replaceFirst(".*", "Von,Nach,Kapazität,Verfügbarkeit"),
                CLEAN.replaceFirst(".*", "tail,head,cap_mbps,AVAİLABİLİTY"),
                CLEAN.replace("Bern,St", "from,to,capacity,availability\n# page 2\nBern,St"));
    }

    @ParameterizedTest
    @MethodSource
    void savedForms(String text) throws IOException {
        assertEquals(ARCS, from(text).silently().arcs());
    }

    @Test
    void everyEncodingReadsTheSame() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertEquals(
                    ARCS,
                    Import.of(Files.write(folder.resolve("a.csv"), ("\uFEFF" + CLEAN).getBytes(charset)))
                            .silently()
                            .arcs());
            assertEquals(
                    ARCS,
                    Import.of(Files.write(folder.resolve("a.csv"), CLEAN.getBytes(charset)))
                            .silently()
                            .arcs());
        }
        assertEquals(
                ARCS,
                Import.of(Files.write(folder.resolve("a.csv"), CLEAN.getBytes("windows-1252")))
                        .warns("Windows-1252")
                        .arcs());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from;to;cap / a;b;1,500                       | Row 2, column 'cap' | --decimal comma | fixed(1)
        from;to;cap / a;b;1.500                       | Row 2, column 'cap' | --decimal comma | fixed(1500)
        from,to,cap,avail / a,b,1,1 / a,b,1,99.5      | Row 3, column 'avail' | --percent | binary(1, 0.995)
        from,to,cap,avail % / a,b,1,0.9               | Row 2, column 'avail %' | --fractions | binary(1, 0.9)
        from,to,cap,avail / a,b,1,n/a                 | Row 2, column 'avail' | --availability 1 | (1, availability)
        from,to,cap,bandwidth / a,b,1,2               | 'cap' and 'bandwidth' | --capacity-column bandwidth | (2)
        x,y,cap / a,b,1                               | 'x', 'y', 'cap' | --from-column y --to-column x | b -> a
        A,B / B,C                                     | Row 1 may be an arc | --from-column A --capacity fixed(1) | C
        from,to,cap,deterioration / a,b,1,0.85        | 'deterioration' | --keeps-column deterioration | keeps 0.85
        from,to,cap,p / a,b,1,0.998 / a,b,0,0.001     | sum to 0.999 | --normalize | normalized { 0: 0.001, 1: 0.998 }
        from,to,cap,p / a,b,1,0.9 / a,b,1,0.8         | Row 3, column 'cap' | --availability-column p | (1, 0.8)
        from,to,cap,mtbf (d),mttr / a,b,1,9,1         | unit | --mtbf-column mtbf --mttr-column mttr | (1, 216, 24)
        from,to,cap,mtbf,mttr,avail / a,b,1,9,1,0.50  | does not agree | --availability-column avail | (1, 0.5)
        id,from,to,cap,p / 1,a,b,0,.1 / 2,a,b,1,.9    | Row 3, column 'id' | --name-column none | { 0: 0.1, 1: 0.9 }
        from,to,cap,cost / a,b,1,high                 | Row 2, column 'cost' | --cost-column none | fixed(1)
        from,to,cap,direction / a,b,1,2               | Row 2, column 'direction' | --direction-column none | a -> b
        """)
    void whatIsAmbiguousNamesItsPlaceAndTheFlagThatSettlesIt(String text, String place, String flags, String arc)
            throws IOException {
        from(text).fails(place, flags.split(" ")[0]);
        List<String> arcs = from(text, flags.split(" ")).arcs();
        assertTrue(arcs.get(arcs.size() - 1).contains(arc), arcs::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from,to,cap,avail / a,b,1,0,95                | Row 2 has the value '95' beyond the last column
        from,to,cap / a,b,1 / c,,1                    | Row 3, column 'to'
        from,to,cap / a,b,1 / "a,b,1                  | Row 3 has a quote that is not closed
        from,to,cap / a,b,10 lots                     | links.csv:2:5: error: Row 2, column 'cap': '10 lots' is not a
        from,to,cap,keeps / a,b,1,0                   | an arc must keep a share above 0
        id,from,to,cap,p / e,a,b,1,0.5 / e,a,c,0,0.5  | other ends
        from,to,cap,p,cost / a,b,1,.5,1 / a,b,0,.5,2  | Row 3, column 'cost'
        """)
    void aFaultIsNamedAtItsPlace(String text, String message) throws IOException {
        from(text).fails(message);
    }

    @Test
    void levelsAreReadAsThePapersPrintThem() {
        assertEquals(
                List.of(
                        "a1: 1 -> Zürich capacity { 0: 0.03, 1: 0.07, 2: 0.9 } cost 1.5 lead 2",
                        "a2: Zürich -> 3 capacity { 0: 0.2, 2: 0.8 } cost 1200 lead 1"),
                Import.of(Path.of("src/test/resources/imports/levels.csv"))
                        .silently()
                        .arcs());
    }

    @Test
    void levelsMayBeColumnsToo() throws IOException {
        assertEquals(
                List.of(
                        "a1: s -> t capacity { 0: 0.1, 5: 0.3, 10: 0.6 } cost 2",
                        "a2: s -> t capacity { 0: 0.2, 5: 0.8 } cost 1"),
                from("arc,from,to,10,5,0,cost,notes / a1,s,t,0.6,0.3,0.1,2,new / a2,s,t,-,0.8,0.2,1,")
                        .silently()
                        .arcs());
        from("from,to,0,1 / s,t,0.1,0.8").fails("Row 2", "sum to 0.9");
        from("from,to,0,1 / s,t,0.1,0.9 / t,u,,").fails("Row 3");
    }

    @Test
    void parallelArcsWithLevelsAndNoNamesStayApart() throws IOException {
        assertEquals(
                List.of("e1: a -> b capacity { 0: 0.1, 1: 0.9 }", "e2: a -> b capacity { 0: 0.2, 1: 0.8 }"),
                from("from,to,level,p / a,b,0,0.1 / a,b,1,0.9 / a,b,0,0.2 / a,b,1,0.8")
                        .arcs());
    }

    @Test
    void timesBetweenFailuresAndToRepairAreBroughtToOneUnit() throws IOException {
        assertEquals(
                List.of("e1: a -> b capacity repairable(1, 17520, 4.5)"),
                from("from,to,cap,MTBF (years),mttr_hours,availability / a,b,1,2,4.5,99.97%")
                        .silently()
                        .arcs());
    }

    @Test
    void directionComesFromAColumnOrAFlag() throws IOException {
        assertEquals(
                List.of("e1: a -- b", "e2: b -> c"),
                from("from,to,two-way / a,b,yes / b,c,no", "--capacity", "fixed(1)")
                        .arcs());
        assertEquals(
                List.of("e1: a -- b"),
                from("Source,Target,Type / a,b,Undirected", "--capacity", "fixed(1)")
                        .arcs());
        assertEquals(
                List.of("e0: 1 -> 2"),
                from("LINK,A,B,a0 / 0,1,2,6", "--capacity", "fixed(1)")
                        .warns("--undirected")
                        .arcs());
        assertEquals(
                List.of("e1: a -- b"),
                from("from,to / a,b / b,a", "--capacity", "fixed(1)", "--undirected")
                        .warns("both directions")
                        .arcs());
    }

    @Test
    void whatLooksLikeASlipIsImportedAsItStandsButAloud() throws IOException {
        Import imported = from("id,from,to,cap,availabilty,cost / x,Bern,b,1,0.9, / x,b,bern,1,0.9,2")
                .warns("'Bern' and 'bern' are two nodes", "'availabilty' is not imported", "'x' is taken", "no 'cost'");
        assertEquals(
                List.of("x: Bern -> b capacity fixed(1)", "x_2: b -> bern capacity fixed(1) cost 2"), imported.arcs());
    }
}
