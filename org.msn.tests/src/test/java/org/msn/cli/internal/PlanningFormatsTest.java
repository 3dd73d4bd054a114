package org.msn.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.testing.Run;

/** The planners' reports and designs, from a model to each format. The numbers can be checked by hand. */
class PlanningFormatsTest {
    /** The line works 80% of the time, and the storm strikes it 10% of the time. */
    private static final String SUPPLY = """
            network N {
              node s, t
              arc line: s -- t  capacity repairable(1, 8, 2) * 10
              hazard Storm every 90 lasts 10 fails line
            }
            analysis A on N { demand 5 from s to t  period 100  report importance, shortfall, outages, demands, causes }
            """;

    private static final String DESIGN = """
            network N {
              node s, t
              arc old: s -> t  capacity binary(1, 0.9)
              arc spare: s -> t  capacity fixed(0)
              arc other: s -> t  capacity fixed(0)
              option Spare price 3 adds binary(1, 0.9) to spare up to 2
              option Other price 50 adds binary(1, 0.5) to other
            }
            analysis A on N { demand 1 from s to t  require reliability >= 0.995  minimize price  report tradeoff }
            """;

    @TempDir
    Path folder;

    private Run run(String model, String format) throws IOException {
        return Run.msn("run", Files.writeString(folder.resolve("m.msn"), model), "--format", format);
    }

    private static String reports(Run run) {
        return run.out().split("\n\n", 2)[1];
    }

    @Test
    void theFiguresOfASupplyAsText() throws IOException {
        assertEquals("""
                A: Importance, ranked by Birnbaum's measure
                  Component or hazard  At best       At worst  Birnbaum  Improvement  Criticality  RAW      RRW
                  line (s – t)         1             0         1         0.28         1            3.57143  undefined
                  Storm (hazard)       0.8000000000  0         0.8       0.08         0.285714     3.57143  1.4

                A: Shortfall
                  Figure               Also called  Value
                  Mean                 EDNS         1.4
                  Share of the demand               0.28
                  Total in 100 hours   EENS         140

                A: Outages in 100 hours
                  Figure                  Also called  Value
                  Probability of failure  LOLP         0.28
                  Hours of failure        LOLE         28
                  Failures that begin     LOLF         9.8
                  Mean hours of each      LOLD         2.85714

                A: Each demand with the network to itself
                  Demand         Reliability   Unreliability
                  5 from s to t  0.7200000000  2.80000e-01

                A: The 2 likeliest minimal causes of failure, which may overlap
                  Probability  Cause
                  2.00000e-01  line (s – t) at 0
                  1.00000e-01  Storm (hazard)
                """, reports(run(SUPPLY, "text")));
    }

    @Test
    void csvAddsTheSingleFiguresAfterTheReleasedColumns() throws IOException {
        Run run = run(SUPPLY.replace("importance, shortfall, outages, demands, causes", "shortfall, outages"), "csv");
        CSVParser table = CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(run.out()));
        CSVRecord row = table.getRecords().get(0);
        assertEquals(
                List.of("seconds", "note", "shortfall_kind"),
                table.getHeaderNames().subList(11, 14));
        assertEquals(140, Double.parseDouble(row.get("shortfall_total")), 1e-9);
        assertEquals(9.8, Double.parseDouble(row.get("outages_count_upper")), 1e-9);
        assertEquals("", run.err());
    }

    @Test
    void nothingIsLabelledWithTheAmountOfOneDraw() throws IOException {
        String model = "random load = { 7: 0.9, 3: rest }\n" + SUPPLY.replace("demand 5", "demand load");
        String page = run(model, "html").out();
        assertTrue(page.contains("meeting the demand from s to t, as a mean over the draws of load."), page);
        assertTrue(page.contains("<td>from s to t</td>") && page.contains("there are no rates for load"), page);
        JsonObject result = run(model, "json").results().get(0);
        assertTrue(result.getAsJsonArray("demands")
                .get(0)
                .getAsJsonObject()
                .get("amount")
                .isJsonNull());
        assertFalse(result.getAsJsonObject("outages").has("count"));
        assertEquals(
                0.8,
                result.getAsJsonObject("hazardImportance")
                        .getAsJsonObject("Storm")
                        .get("best")
                        .getAsDouble(),
                1e-12);
    }

    @Test
    void aDesignSaysWhatToBuyAndWhatThatGains() throws IOException {
        assertEquals("""
                A: The cheapest design that meets the requirement has a price of 6
                  The unreliability is 1.00000e-01 before, and 1.00000e-03 after.
                  It is proven optimal.
                  Option  Copies  Price  Effect
                  Spare   2       6      adds 2 units to spare (s → t)

                A: Price against unreliability: 3 designs that no cheaper one equals
                  Price  Unreliability  Options
                  0      1.00000e-01    (none)
                  3      1.00000e-02    Spare
                  6      1.00000e-03    Spare * 2
                """, reports(run(DESIGN, "text")));
        JsonObject design = run(DESIGN, "json").results().get(0).getAsJsonObject("design");
        assertEquals(0, design.remove("before").getAsJsonObject().get("price").getAsInt());
        assertEquals(JsonParser.parseString("{price: 6, options: {Spare: 2}, optimal: true}"), design);
        assertTrue(run(DESIGN, "csv").out().endsWith(",6,true,Spare * 2\r\n"));
    }

    @Test
    void aRequirementThatNoDesignMeetsIsSaidToBeSo() throws IOException {
        String text = reports(run(DESIGN.replace("0.995", "0.99999"), "text"));
        assertTrue(
                text.startsWith("A: The most reliable design has a price of 56\n  No design meets the requirement."),
                text);
    }

    @Test
    void picturesDashWhatCouldBeBoughtAndMarkWhatIs() throws IOException {
        String[] pictures = run(DESIGN, "html").out().split("<svg");
        String network = pictures[1].substring(0, pictures[1].indexOf(">source<"));
        String bare = Run.msn("draw", folder.resolve("m.msn")).out().split(">source<")[0];
        assertEquals(
                List.of(1, 1, 2, 0),
                Stream.of(network, bare)
                        .flatMap(svg -> Stream.of("stroke-dasharray", "stroke-width=\"9\"")
                                .map(mark -> svg.split(mark).length - 1))
                        .toList());
        assertTrue(
                pictures[2].contains("<title>3;  1.00000e-02;  Spare</title>") && pictures[2].contains(">Requirement<"),
                pictures[2]);
    }

    @Test
    void aSweepOfNinesIsDrawnOnlyAsItsUnreliability() throws IOException {
        String page = run("""
                param q = 1e-12
                network N { node s, t  arc a: s -> t capacity binary(1, 1 - q) }
                analysis A on N { demand 1 from s to t  sweep q in 1e-12, 1e-13 }""", "html").out();
        assertEquals(
                List.of(false, true),
                Stream.of("The reliability over", "The unreliability over")
                        .map(page::contains)
                        .toList());
    }
}
