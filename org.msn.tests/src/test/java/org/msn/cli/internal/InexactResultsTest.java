package org.msn.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.msn.testing.Run.msn;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msn.testing.Run;

/** How the command shows estimates, and long work. */
class InexactResultsTest {
    private static final String NETWORK = "network N { node s, t  arc e: s -> t capacity binomial(2, 0.99) }\n";

    /** The first analysis ends at once, with an error that shows that the second has begun. */
    static final String ENDLESS = NETWORK + """
            analysis First on N { demand 3 from s to t  within 1  require reliability >= 1 }
            analysis Endless on N { demand 2 from s to t }
            """;

    @TempDir
    Path folder;

    private Path model(String analyses) throws IOException {
        return Files.writeString(folder.resolve("model.msn"), NETWORK + analyses);
    }

    @Test
    void anEstimateShowsOnlyTheDigitsThatItHasAndWhyItStopped() throws IOException {
        Run run = msn(
                "run", model("analysis A on N { demand 1 from s to t }"), "--method", "sample", "--precision", "5%");
        assertLinesMatch(
                List.of(
                        "Analysis +Reliability +Unreliability +Kind +Unreliability interval +Method",
                        "A +~ 0.999(89|90)\\d +~ (9.\\d\\de-05|1.0\\de-04) +estimate +9.\\d+e-05 to "
                                + "1.0\\d+e-04 +sample",
                        "",
                        "A: After [\\d,]+ samples, the precision of 5% is reached."),
                run.out().lines().toList());
    }

    @Test
    void aRequirementWithinTheIntervalIsUndecided() throws IOException {
        Path model = model("analysis A on N { demand 1 from s to t  require reliability >= 99.99% }");
        Run run = msn("run", model, "--method", "sample", "--format", "json", "--seed", "3", "--threads", "3");
        JsonObject result = run.results().get(0);
        assertEquals(1, run.status());
        assertEquals(
                List.of("estimate", "precision", "undecided"),
                Stream.of("kind", "stopped", "requirement")
                        .map(field -> result.get(field).getAsString())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void longWorkShowsABarOnlyOnATerminalAndWipesIt(boolean onTerminal) throws IOException {
        Object[] arguments = {
            "run",
            model("analysis A on N { demand 2 from s to t }"),
            "--method=sample",
            "--precision=1e-6",
            "--timeout=3s"
        };
        Run run = msn(onTerminal, new Interruption(), arguments);
        assertTrue(run.out().contains("the time limit of 3 s came before the precision of 0.0001%"), run.out());
        assertTrue(run.err().matches(onTerminal ? "(\r\\[#*\\.*] +\\d+% .*)+\r +\r" : ""), run.err());
        assertEquals(onTerminal, run.err().matches("(?s).* unreliability 1.9\\d+e-02 to [12].\\d+e-02 .*"), run.err());
    }

    @Test
    void aReliabilityOf0ComesWithItsReason() throws IOException {
        Path model = model("analysis A on N { demand 3 from s to t }");
        String why = "The intact network carries at most 2 of the 3 that must arrive.";
        assertTrue(msn("run", model).out().contains("A: " + why));
        assertEquals(
                why,
                msn("run", model, "--format", "json")
                        .results()
                        .get(0)
                        .get("whyImpossible")
                        .getAsString());
        for (String format : List.of("csv", "html")) {
            assertTrue(msn("run", model, "--format", format).out().contains(why), format);
        }
    }
}
