package org.msn.dsl.internal.codegen;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes any text as Java, so that it stays text. All that is written is ASCII, which any compiler reads alike. */
final class JavaText {
    /** A list of more names is written as text to split, since each literal takes bytes of its method. */
    private static final int MOST_LITERALS = 100;

    /** A constant holds 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_LITERAL = 20_000;

    private static final int LINE_LENGTH = 100;

    private JavaText() {}

    static String string(String text) {
        if (text.length() > LONGEST_LITERAL) {
            return "String.join(\"\", "
                    + String.join(
                            ", ",
                            Iterables.transform(
                                    Splitter.fixedLength(LONGEST_LITERAL).split(text), JavaText::string))
                    + ")";
        }
        return text.chars().mapToObj(JavaText::inString).collect(Collectors.joining("", "\"", "\""));
    }

    private static String inString(int c) {
        if (c == '"' || c == '\\') {
            return "\\" + (char) c;
        }
        // Not as a Unicode escape, which the compiler would turn into a real line break.
        return c == '\n' ? "\\n" : c < ' ' ? String.format(Locale.ROOT, "\\%03o", c) : ascii(Character.toString(c));
    }

    /** No name holds a line break. */
    static String names(List<String> names) {
        return names.size() > MOST_LITERALS
                ? "List.of(" + string(String.join("\n", names)) + ".split(\"\\n\", -1))"
                : call("List.of", names.stream().map(JavaText::string).toList());
    }

    /** A call, with a line for each argument if they are long. */
    static String call(String callee, List<String> arguments) {
        String flat = String.join(", ", arguments);
        return callee + "("
                + (flat.length() <= LINE_LENGTH || arguments.size() == 1
                        ? flat
                        : "\n" + String.join(",\n", arguments).indent(8).stripTrailing())
                + ")";
    }

    /** Text for a Javadoc comment, in which it can neither end that nor be markup or an escape. */
    static String comment(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean plain = c == '\n' || (c >= ' ' && c < 127 && "<>&@\\*".indexOf(c) < 0);
            safe.append(plain ? Character.toString(c) : c < ' ' ? " " : "&#" + c + ";");
        });
        return safe.toString();
    }

    static String ascii(String code) {
        return code.chars()
                .mapToObj(c -> c < 127 ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c))
                .collect(Collectors.joining());
    }
}
