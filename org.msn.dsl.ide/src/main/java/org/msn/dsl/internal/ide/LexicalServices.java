package org.msn.dsl.internal.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.dsl.internal.format.Keystroke;
import org.msn.dsl.internal.format.Typing;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Names;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;

/** The entrance to what an editor can learn from tokens alone. These are quick enough to follow each keystroke. */
public final class LexicalServices {
    /**
     * One token.
     *
     * @param name its text without any quotes
     * @param mayBeName whether it is worth looking for a declaration
     */
    public record Word(Span span, String name, boolean mayBeName) {}

    private LexicalServices() {}

    /** The token at an offset, or the name that ends there. Offsets count from the start of the whole text. */
    public static Optional<Word> wordAt(String line, int lineStart, int offset) {
        int column = offset - lineStart;
        return Tokens.visible(line).stream()
                .filter(token -> token.offset() <= column && column <= token.end() && token.kind() != Token.Kind.END)
                .min(Comparator.comparing(token -> token.kind() == Token.Kind.SYMBOL))
                .map(token -> new Word(
                        new Span(lineStart + token.offset(), token.text().length()),
                        unquoted(token.text()),
                        token.endsOperand() && token.kind() != Token.Kind.SYMBOL));
    }

    public static String unquoted(String name) {
        return Names.read(name);
    }

    public static String indentOf(String line) {
        return Typing.indentOf(line);
    }

    /** Amends the edit that a key would make in a plain editor, with an indent or a brace. */
    public static Keystroke keystroke(String text, Edit typed) {
        return Keystroke.of(text, typed);
    }

    public static List<Edit> toggleComment(SourceText source, Span selection) {
        return Typing.toggleComment(source, selection);
    }

    public static List<Span> folds(SourceText source) {
        return Typing.folds(source);
    }

    /** A line that sums up each analysis's results, by the offset of the analysis in a text that may be newer. */
    public static Map<Integer, String> resultSummaries(String text, List<Outcome> outcomes) {
        return ResultSummaries.of(text, outcomes);
    }
}
