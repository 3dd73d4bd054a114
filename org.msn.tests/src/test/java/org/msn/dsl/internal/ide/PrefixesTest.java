package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.testing.Models;
import org.msn.testing.Mutants;

/** An editor asks for help at every stage of a text that is being typed. */
class PrefixesTest {
    static List<Path> examples() throws IOException {
        return Mutants.AT_LENGTH ? Models.in("examples") : List.of(Models.ROOT.resolve("examples/bridge.msn"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void completionAndHoverSurviveEveryPrefix(Path example) throws IOException {
        String text = Files.readString(example);
        Completer completer = Models.INJECTOR.getInstance(Completer.class);
        Hovers hovers = Models.INJECTOR.getInstance(Hovers.class);
        for (int end = 0; end <= text.length(); end++) {
            String prefix = text.substring(0, end);
            completer
                    .complete(Models.source(prefix), end, OpenTexts.NONE)
                    .forEach(entry -> assertTrue(prefix.endsWith(entry.getPrefix()), prefix));
            hovers.at(Models.source(prefix), Math.max(0, end - 1), OpenTexts.NONE)
                    .ifPresent(hover -> assertFalse(hover.asPlainText().contains("null"), prefix));
        }
    }
}
