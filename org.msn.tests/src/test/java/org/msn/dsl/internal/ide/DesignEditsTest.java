package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.msn.dsl.internal.problems.Edit;
import org.msn.testing.Models;

class DesignEditsTest {
    private static final String NETWORK = """
        network N {
          node s, t
          arc e: s -> t  capacity binary(1, 0.5)
          option "Spare line" price 2 adds binary(1, 0.5) to e up to 3
          option take price 1 sets e to binary(1, 0.75)
        }
        """;
    private static final Map<String, Integer> DESIGN = new TreeMap<>(Map.of("Spare line", 2, "take", 1));

    private static String write(String analysis, Map<String, Integer> design) {
        String text = NETWORK + analysis;
        return Edit.apply(
                        EditorServices.takeDesign(Models.source(text), "A", design)
                                .orElseThrow(),
                        text)
                .substring(NETWORK.length());
    }

    @Test
    void theDesignTakesThePlaceOfTheSearch() {
        String written = write("""
        analysis A on N {
          demand 1 from s to t
          minimize price  // by 2030
          take take
          require reliability >= 90%
          report tradeoff
          report paths, tradeoff, cuts
        }
        """, DESIGN);
        assertEquals("""
        analysis A on N {
          demand 1 from s to t
          take "Spare line" * 2, take  // by 2030
          require reliability >= 90%
          report paths, cuts
        }
        """, written);
        assertEquals(
                0.9375,
                Models.computed(NETWORK + written).result().reliability().value());
    }

    @Test
    void anAnalysisWithoutOneGetsAClause() {
        assertEquals(
                "analysis A on N {\n\ttake take\n\tconnect s to t\n}",
                write("analysis A on N {\n\tconnect s to t\n}", Map.of("take", 1)));
        assertEquals(
                "analysis A on N { take take connect s to t }",
                write("analysis A on N { connect s to t }", Map.of("take", 1)));
    }

    @Test
    void aDesignOfNothingOnlyRemoves() {
        assertEquals(
                "analysis A on N {\n  connect s to t\n}",
                write("analysis A on N {\n  maximize reliability spending 0\n  connect s to t\n}", Map.of()));
    }

    @Test
    void thereIsNoEditForATextThatHasMovedOn() {
        for (String analysis : List.of("analysis B on N { connect s to t }", "analysis A on N { connect s to }")) {
            assertEquals(Optional.empty(), EditorServices.takeDesign(Models.source(NETWORK + analysis), "A", DESIGN));
        }
    }
}
