package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.format.Formatter;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.testing.Models;
import org.msn.testing.Run;

/** One run of {@code msn import} on a text. */
record Import(Run run) {
    static Import ofText(Path folder, String name, String text, String... options) throws IOException {
        return of(Files.writeString(folder.resolve(name), text), options);
    }

    static Path sample(String name) {
        return Path.of("src/test/resources/imports", name);
    }

    /** For the rows of a test's table: a slash between spaces ends a line, and spaces part the options. */
    static Import ofRow(Path folder, String text, @Nullable String options) throws IOException {
        return ofText(
                folder,
                "network.txt",
                text.replace(" / ", "\n"),
                options == null ? new String[0] : options.split(" +"));
    }

    static Import of(Path file, String... options) {
        return new Import(Run.msn(
                Stream.concat(Stream.of("import", file), Stream.of(options)).toArray()));
    }

    /** The model, which must be valid and formatted. */
    String model() {
        assertEquals(0, run.status(), run.err());
        LoadedModel model = Models.load(run.out());
        assertFalse(model.hasErrors(), run.out());
        assertEquals(Optional.of(run.out()), Formatter.format(model.file()));
        return run.out();
    }

    /** Its arcs, each without its keyword and with single spaces. */
    List<String> arcs() {
        return model().lines()
                .filter(line -> line.startsWith("  arc "))
                .map(line -> line.substring(6).replaceAll(" +", " "))
                .toList();
    }

    /** The lines of the model that start with some words, with single spaces. */
    List<String> lines(String start) {
        return model().lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> line.matches("(" + start + ").*"))
                .toList();
    }

    /** Its arcs in one line, without their names. */
    String shape() {
        return String.join("; ", arcs()).replaceAll("\\w+: | capacity", "");
    }

    /** A warning with a phrase, or none at all. */
    Import says(@Nullable String phrase) {
        return phrase == null ? silently() : warns(phrase);
    }

    double unreliability() {
        return Models.computed(model()).result().unreliability().value();
    }

    double reliability() {
        return Models.computed(model()).result().reliability().value();
    }

    Import warns(String... phrases) {
        Stream.of(phrases)
                .forEach(phrase -> assertTrue(
                        run.err().lines().anyMatch(line -> line.contains("warning: ") && line.contains(phrase)),
                        run.err()));
        return this;
    }

    Import silently() {
        assertEquals("", run.err());
        return this;
    }

    void fails(String... phrases) {
        assertEquals(List.of(2, ""), List.of(run.status(), run.out()), run.err());
        Stream.of(phrases).forEach(phrase -> assertTrue(run.err().contains(phrase), run.err()));
    }
}
