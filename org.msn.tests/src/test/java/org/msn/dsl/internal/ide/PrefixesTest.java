package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.dsl.internal.problems.Span;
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
        int proposals = 0;
        int explained = 0;
        for (int end = 0; end <= text.length(); end++) {
            String prefix = text.substring(0, end);
            List<ContentAssistEntry> entries = completer.complete(Models.source(prefix), end, OpenTexts.NONE);
            entries.forEach(entry -> assertTrue(prefix.endsWith(entry.getPrefix()), prefix));
            proposals += entries.isEmpty() ? 0 : 1;
            int offset = Math.max(0, end - 1);
            Optional<Hovers.Hover> hover = hovers.at(Models.source(prefix), offset, OpenTexts.NONE);
            if (hover.isPresent()) {
                Span word = hover.get().span();
                assertTrue(word.offset() <= offset && offset <= word.end() && word.end() <= end, prefix);
                assertFalse(
                        hover.get().asPlainText().isBlank()
                                || hover.get().asPlainText().contains("null"),
                        prefix);
                explained++;
            }
        }
        // Or services that never answer would pass.
        long keywords = Pattern.compile("(?m)^ *(param|network|node|arc|analysis|demand) ")
                .matcher(text)
                .results()
                .count();
        assertTrue(proposals >= keywords && explained >= keywords, proposals + " and " + explained + " of " + keywords);
    }
}
