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
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.internal.batch.UsageException;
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
            Map.of(ImportOption.NORMALIZE, List.of(""), ImportOption.PERCENT, List.of("")),
            Map.of(ImportOption.WITH_DEMANDS, List.of(""), ImportOption.AVAILABILITY, List.of("0.9")));

    @TempDir
    Path folder;

    @Test
    void everyMutantIsImportedOrExplained() throws IOException {
        List<Path> files = new ArrayList<>(GraphFormatsTest.allSamples());
        files.addAll(List.of(
                Path.of("src/test/resources/imports/levels.csv"),
                Path.of("src/test/resources/imports/level-columns.csv"),
                Models.ROOT.resolve("examples/import/regional.csv")));
        PrintStream standard = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int imported = 0;
        try {
            System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
            for (int seed = 0; seed < Mutants.ROUNDS * 5; seed++) {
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

    @Test
    void everyMutantOfATableOfNodesOrDemandsIsImportedOrExplained() throws IOException {
        SourceText network = new SourceText(Path.of("works.max"), Files.readString(Import.sample("works.max")));
        List<String> samples = List.of("nodes.csv", "demands.csv", "trips.tntp");
        int imported = 0;
        for (int seed = 0; seed < Mutants.ROUNDS; seed++) {
            String sample = samples.get(seed % samples.size());
            String mutant = Mutants.of(Files.readString(Import.sample(sample)), new SplittableRandom(seed));
            Path file = Files.write(folder.resolve(sample), mutant.getBytes(StandardCharsets.UTF_8));
            ImportOption option = sample.startsWith("nodes") ? ImportOption.NODE_TABLE : ImportOption.DEMAND_TABLE;
            imported +=
                    assertDoesNotThrow(() -> check(network, Map.of(option, List.of(file.toString()))), mutant) ? 1 : 0;
        }
        assertTrue(imported > Mutants.ROUNDS / 8, "Too few mutants get as far as a model");
    }

    /** One round in four damages the archive, and the others the XML of one part. */
    @Test
    void everyMutantOfAWorkbookIsImportedOrExplained() throws IOException {
        int imported = 0;
        for (int seed = 0; seed < Mutants.ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Map<String, String> parts = Workbooks.parts(
                    "Notes", "None", "Links", "from,to,cap,avail / a,b,3,<s='1'><v>0.9</v> / b,c,1.5,1");
            String victim = List.copyOf(parts.keySet()).get(random.nextBoolean() ? 1 : random.nextInt(parts.size()));
            parts.computeIfPresent(victim, (unused, xml) -> Mutants.of(xml, random));
            Path file = Workbooks.write(folder.resolve("mutant.xlsx"), parts);
            if (seed % 4 == 0) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                Files.write(file, bytes);
            }
            try {
                imported += isSound(Importer.run(file, new ImportOptions(Map.of(), Map.of()), Models.LOADER)) ? 1 : 0;
            } catch (UsageException refusal) {
                assertTrue(refusal.getMessage().contains("mutant.xlsx"), refusal::getMessage);
            }
        }
        assertTrue(imported > Mutants.ROUNDS / 20, "Too few mutants get as far as a model");
    }

    private static boolean check(SourceText mutant, Map<ImportOption, List<String>> options) {
        ImportResult imported = Importer.run(mutant, new ImportOptions(options, Map.of()), Models.LOADER);
        imported.problems().stream()
                .filter(problem -> problem.place().file().equals(mutant.file()))
                .forEach(problem -> Carets.assertPointsAtItsSpan(problem, mutant.text()));
        return isSound(imported);
    }

    private static boolean isSound(ImportResult imported) {
        assertEquals(imported.model().isEmpty(), imported.problems().stream().anyMatch(Problem::isError));
        for (Problem problem : imported.problems()) {
            assertFalse(problem.text().matches(".*(Exception|java\\.).*"), problem::text);
        }
        imported.model().ifPresent(model -> assertFalse(Models.load(model).hasErrors(), model));
        return imported.model().isPresent();
    }
}
