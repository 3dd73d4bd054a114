package org.msn.dsl.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.testing.Models;
import org.msn.testing.Run;
import org.msn.tests.workbench.Slip;

/** Each slip in {@code slips.txt} gets exactly the messages that are listed there, at the text that is listed. */
class SlipsTest {
    static List<Slip> slips() throws IOException {
        return Slip.all(Path.of("src/test/resources/slips.txt"));
    }

    @ParameterizedTest
    @MethodSource
    void slips(Slip slip) {
        assertEquals(slip.messages(), Models.problems(Slip.complete(slip.typed())), slip.typed());
    }

    @ParameterizedTest
    @MethodSource("slips")
    void theCommandSaysTheSameAtTheSamePlaces(Slip slip, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("slip.msn"), Slip.complete(slip.typed()));
        LoadedModel model = Models.LOADER.load(SourceReader.read(file));
        assertEquals(
                new Run(
                        model.hasErrors() ? 2 : 0,
                        "",
                        model.problems().stream().map(Diagnostics::of).collect(Collectors.joining())),
                Run.msn("check", file));
    }

    @Test
    void anErrorAtTheEndOfALongStatementIsExplainedAsInAShortOne() {
        String rows = IntStream.range(0, 9_000)
                .mapToObj(level -> level + ": (1 + 2 * min(3, 4))")
                .collect(Collectors.joining(", "));
        assertEquals(
                List.of("0,5 | A decimal comma should be a point: write 0.5"),
                Models.problems("distribution D = normalized { " + rows + ", 9000: 0,5 }"));
    }
}
