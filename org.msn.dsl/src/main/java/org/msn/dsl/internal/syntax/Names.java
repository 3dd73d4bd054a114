package org.msn.dsl.internal.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;

/** Between a name and the way it is typed. */
public final class Names {
    private Names() {}

    /** Drops the quotes, and composes the accents, so that names that look alike are alike. */
    public static String read(String typed) {
        return Normalizer.normalize(unquote(typed), Normalizer.Form.NFC);
    }

    static String unquote(String typed) {
        return typed.length() >= 2 && typed.startsWith("\"") ? typed.substring(1, typed.length() - 1) : typed;
    }

    /** Adds quotes if the name needs them. Nodes, arcs and hazards may be named by bare whole numbers. */
    public static String write(String name, boolean mayBeNumber) {
        Token first = Tokens.lex(name).next();
        boolean word = first.is(name)
                && (first.kind() == Token.Kind.NAME
                        || (first.kind() == Token.Kind.KEYWORD && Keywords.isContextual(name)))
                && firstNonLetter(name).isEmpty();
        return word || (mayBeNumber && name.matches("[0-9]+")) ? name : "\"" + name + "\"";
    }

    /**
     * The edits that put a name into some places of a text. It also gets quotes in those places where it would be read
     * as a keyword.
     *
     * @param places in the order of the text
     */
    public static List<Edit> writeAt(String text, List<Span> places, String name, boolean mayBeNumber) {
        String written = write(name, mayBeNumber);
        List<Edit> bare = places.stream().map(place -> new Edit(place, written)).toList();
        if (!Keywords.isContextual(written)) {
            return bare;
        }
        Set<Integer> keywords = Tokens.of(Edit.apply(bare, text))
                .filter(token -> token.kind() == Token.Kind.KEYWORD && token.is(name))
                .map(Token::offset)
                .collect(Collectors.toSet());
        List<Edit> edits = new ArrayList<>();
        int shift = 0;
        for (Span place : places) {
            edits.add(new Edit(place, keywords.contains(place.offset() + shift) ? "\"" + name + "\"" : written));
            shift += written.length() - place.length();
        }
        return edits;
    }

    /** The lexer knows letters only by their block, which leaves it to this to find the symbols among them. */
    public static OptionalInt firstNonLetter(String bareName) {
        return bareName.codePoints()
                .filter(c -> !Character.isUnicodeIdentifierPart(c))
                .findFirst();
    }

    /** Words for a character that may well be invisible. */
    public static String describe(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> String.format(Locale.ROOT, "The character U+%04X", character);
            default -> "'" + Character.toString(character) + "'";
        };
    }
}
