package org.msn.dsl.internal.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.testing.Models;

/** A table of hours gives the same numbers however it is saved. */
class TableFileTest {
    private static final String MODEL = "random Süd, north from \"hours.csv\"\n";
    private static final String CLEAN = "hour,north,Süd\n1,0.5,1200\n2,1.25,-3\n";

    @TempDir
    Path folder;

    private LoadedModel load(String model, byte[] table) throws IOException {
        Files.write(folder.resolve("hours.csv"), table);
        return Models.LOADER.load(Files.writeString(folder.resolve("m.msn"), model), Map.of());
    }

    private LoadedModel load(String model, String table) throws IOException {
        return load(model, table.getBytes(StandardCharsets.UTF_8));
    }

    private static String rows(LoadedModel model) {
        assertFalse(model.hasErrors(), () -> model.problems().toString());
        return TableFile.in(model.file()).get(0).table().orElseThrow().rows().toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "hour,north,Süd\r\n1,0.5,1200\r\n2,1.25,-3",
                "hour,north,Süd\r1,0.5,1200\r2,1.25,-3\r\r\r",
                "\uFEFFnorth,Su\u0308d\n0.5,1200\n1.25,-3\n",
                "hour;north;Süd\n1;0,5;1.200\n2;1,25;\u22123\n;;\n;;\n",
                "sep=;\nhour;north;Süd\n1;50%;1 200\n2;125 %;-3\n",
                "hour\tnorth\tSüd\n1\t.5\t1.2E+3\n\n2\t1.25\t-3.\n",
                "hour | NORTH | süd\n1 | 0.5 | 1'200\n2 | 1.25 |\u00A0-3\n",
                "Loads of \"2030,,\n\nhour, north, Süd,\n# winter\n1, 0.5, \"1,200\",\n2, 1.25, -3,\n",
                "\"note\",\"north\",\"Süd\"\n\"two\nlines\",\"0,5\",\"1200\"\n,\"1,25\",\"-3\"\n"
            })
    void isReadAsPeopleSaveIt(String table) throws IOException {
        LoadedModel model = load(MODEL, table);
        assertEquals("[[1200, 1/2], [-3, 5/4]]", rows(model));
        assertEquals(List.of(), model.problems());
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, 0", "UTF-16LE, 0", "windows-1252, 1"})
    void isReadInTheEncodingsOfModels(String charset, int warnings) throws IOException {
        LoadedModel model = load(MODEL, CLEAN.getBytes(Charset.forName(charset)));
        assertEquals(
                List.of("[[1200, 1/2], [-3, 5/4]]", warnings),
                List.of(rows(model), model.problems().size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x\n0,5\n1,125\n", "x;\n0,5;\n1,125;\n", "x,\n0.5,\n1.125,\n\n", "x\n50%\n112.5%\n"})
    void aSingleColumnNeedsNoSeparator(String table) throws IOException {
        assertEquals("[[1/2], [9/8]]", rows(load("random x from \"hours.csv\"", table)));
    }

    @Test
    void aFaultIsShownAtItsRowAndInAnEditorAtThePath() throws IOException {
        LoadedModel model = load(MODEL, CLEAN + "\"3\n\",1,1\n4,low,1\n");
        Place place = model.problems().get(0).place();
        assertEquals(List.of(folder.resolve("hours.csv"), 6, 3), List.of(place.file(), place.line(), place.column()));
        assertEquals(
                "\"hours.csv\"",
                model.source().text(model.problemsInFile().get(0).place().span()));
    }

    @ParameterizedTest
    @CsvSource({"'x\n\n1\n2', 2", "'x\n1\n \n2', 3"})
    void aGapInASingleColumnIsAMissingHour(String table, int row) throws IOException {
        Problem problem = load("random x from \"hours.csv\"", table).problems().get(0);
        assertEquals(
                List.of(Message.CELL_MISSING, row),
                List.of(problem.kind(), problem.place().line()));
    }

    @Test
    void aFaultAtADrawNamesItsRow() throws IOException {
        assertEquals(
                List.of("With north = 1.25 (row 3 of hours.csv): "
                        + "A probability must lie between 0 and 1, but this is 1.25"),
                load(MODEL + "distribution D = binary(1, north)", CLEAN).problems().stream()
                        .map(Problem::text)
                        .toList());
    }

    @Test
    void aModelDependsOnTheTablesOfItsImportsAndOnThoseThatAreMissing() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("lib")).resolve("loads.msn"),
                "random north from \"../hours.csv\"");
        Path real = folder.toRealPath();
        assertEquals(
                Set.of(real.resolve("lib/loads.msn"), real.resolve("hours.csv"), folder.resolve("gone.csv")),
                load("import \"lib/loads.msn\" random x from \"gone.csv\"", CLEAN)
                        .importedFiles());
    }
}
