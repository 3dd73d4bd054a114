package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;
import org.msn.testing.Carets;
import org.msn.testing.Models;
import org.msn.testing.Mutants;

/** Whatever is done to a file, its import ends in a valid model or in a plain message at its place. */
class ImportFuzzTest {
    private static final List<Map<ImportOption, List<String>>> OPTIONS = List.of(
            Map.of(),
            Map.of(ImportOption.CAPACITY, List.of("fixed(1)")),
            Map.of(
                    ImportOption.AVAILABILITY,
                    List.of("0.9"),
                    ImportOption.UNIT,
                    List.of("0.7"),
                    ImportOption.MISSING_CAPACITY,
                    List.of("1")),
            Map.of(ImportOption.NORMALIZE, List.of(""), ImportOption.PERCENT, List.of("")));

    @Test
    void everyMutantIsImportedOrExplained() throws IOException {
        List<Path> files = new ArrayList<>(GraphFormatsTest.samples());
        files.addAll(List.of(
                Path.of("src/test/resources/imports/levels.csv"),
                Path.of("src/test/resources/imports/level-columns.csv"),
                Models.ROOT.resolve("examples/import/regional.csv")));
        PrintStream standard = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int imported = 0;
        try {
            System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
            for (int seed = 0; seed < Mutants.ROUNDS * 4; seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                Path file = files.get(seed % files.size());
                SourceText mutant = new SourceText(file, Mutants.of(Files.readString(file), random));
                imported += assertDoesNotThrow(
                                () -> check(mutant, OPTIONS.get(random.nextInt(OPTIONS.size()))), mutant::text)
                        ? 1
                        : 0;
                assertEquals("", printed.toString(StandardCharsets.UTF_8), mutant::text);
            }
        } finally {
            System.setErr(standard);
        }
        assertTrue(imported > Mutants.ROUNDS / 2, "Too few mutants get as far as a model");
    }

    private static boolean check(SourceText mutant, Map<ImportOption, List<String>> options) {
        ImportResult imported = Importer.run(mutant, new ImportOptions(options, Map.of()), Models.LOADER);
        assertEquals(imported.model().isEmpty(), imported.problems().stream().anyMatch(Problem::isError));
        for (Problem problem : imported.problems()) {
            Carets.assertPointsAtItsSpan(problem, mutant.text());
            assertFalse(problem.text().matches(".*(Exception|java\\.).*"), problem::text);
        }
        imported.model().ifPresent(model -> assertFalse(Models.load(model).hasErrors(), model));
        return imported.model().isPresent();
    }
}
