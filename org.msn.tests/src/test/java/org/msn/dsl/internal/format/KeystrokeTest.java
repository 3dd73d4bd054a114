package org.msn.dsl.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;
import org.msn.testing.Models;

class KeystrokeTest {
    /** Types at the ^ of a text, and marks the caret likewise. A backspace is written ~. */
    private static String type(String marked, String keys) {
        int caret = marked.indexOf('^');
        String text = marked.replace("^", "");
        for (char key : keys.toCharArray()) {
            Keystroke stroke = Keystroke.of(
                    text, key == '~' ? new Edit(new Span(caret - 1, 1), "") : Edit.insert(caret, String.valueOf(key)));
            text = Edit.apply(List.of(stroke.edit()), text);
            caret = stroke.caret();
        }
        return text.substring(0, caret) + "^" + text.substring(caret);
    }

    /** A line's end is written $. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            network N ^        | {          | network N {^}
            network N ^        | {$         | network N {$  ^$}
            network N ^        | {$node a$} | network N {$  node a$}^
            network N ^        | { // c$    | network N { // c$  ^$}
            network N ^        | {~         | network N ^
            N {$  a ^$}        | { 0: 1 }   | N {$  a { 0: 1 }^$}
            N {$  a ^$}        | {$}        | N {$  a {$  }^$}
            N { a ^}           | {          | N { a {^}}
            a ^0: 1            | {          | a {^0: 1
            N ^$  node a$}     | {          | N {^$  node a$}
            N {$  a { 0: 1 ^$} | }          | N {$  a { 0: 1 }^$}
            N { // ^$}         | {}}        | N { // {}}^$}
            N { "a^$}          | }{         | N { "a}{^$}
            N { /* ^ */ }      | {          | N { /* {^ */ }
            /* { */ "{" 1/2 ^  | {          | /* { */ "{" 1/2 {^}
            // }$^             | {          | // }${^}
            """)
    void closesABraceOnlyWhereOneWouldBeMissing(String before, String keys, String after) {
        assertEquals(after.replace('$', '\n'), type(before.replace('$', '\n'), keys.replace('$', '\n')));
    }

    @Test
    void aModelThatIsTypedKeyByKeyHasJustWhatWasTyped() throws IOException {
        List<Path> models = new ArrayList<>(Models.in("examples"));
        models.add(Models.EVERY_CONSTRUCT);
        for (Path model : models) {
            String keys = withoutIndents(Files.readString(model)).replace("~", "");
            assertEquals(keys + "^", withoutIndents(type("^", keys)), model::toString);
        }
    }

    private static String withoutIndents(String text) {
        return text.replaceAll("(?m)^ +", "");
    }
}
