package org.msn.dsl.internal.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;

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
        Token first = Tokens.of(name).findFirst().orElseThrow();
        boolean word = first.is(name)
                && first.kind() == Token.Kind.NAME
                && firstNonLetter(name).isEmpty();
        return word || (mayBeNumber && name.matches("[0-9]+")) ? name : "\"" + name + "\"";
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
