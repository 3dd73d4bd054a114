package org.msn.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.engine.Monitor;
import org.msn.engine.Rational;
import org.msn.engine.Solver;
import org.msn.engine.Verdict;
import org.msn.testing.Models;
import org.msn.testing.Run;

class MsnModelTest {
    private static final Path BRIDGE = Models.ROOT.resolve("examples/bridge.msn");

    @Test
    void givesTheResultsOfTheCommand() throws IOException {
        MsnModel model = MsnModel.load(BRIDGE);
        List<AnalysisResult> results = model.run(Solver.standard());
        assertEquals(List.of("Five", "Curve"), model.analyses());
        assertEquals(
                Run.msn("run", BRIDGE, "--format", "json").reliabilities(),
                results.stream()
                        .map(each -> each.result().orElseThrow().reliability().value())
                        .toList());
        assertEquals(Optional.of(Verdict.MET), results.get(0).verdict());
        assertEquals(Map.of("d", Rational.of(7)), results.get(1).parameters());
    }

    @Test
    void setsParamsAndChoosesAnalyses() throws IOException {
        List<AnalysisResult> results =
                MsnModel.load(BRIDGE, Map.of("d", "2 * 4")).run(List.of("Curve"), Solver.standard(), Monitor.NONE);
        assertEquals(
                List.of(Map.of("d", Rational.of(8))),
                results.stream().map(AnalysisResult::parameters).toList());
    }

    @Test
    void refusesWhatIsWrong(@TempDir Path folder) throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.msn"), "\nparam p = 1 / 0");
        assertTrue(assertThrows(InvalidModelException.class, () -> MsnModel.load(broken))
                .getMessage()
                .contains("broken.msn:2:"));
        assertThrows(IOException.class, () -> MsnModel.load(folder.resolve("missing.msn")));
        assertThrows(IllegalArgumentException.class, () -> MsnModel.load(BRIDGE, Map.of("x", "1")));
        assertThrows(
                IllegalArgumentException.class,
                () -> MsnModel.load(BRIDGE).run(List.of("Six"), Solver.standard(), Monitor.NONE));
    }
}
