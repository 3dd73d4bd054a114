package org.msn.dsl.internal.syntax;

import java.util.List;
import java.util.stream.Collectors;

/** The keywords that start a statement, by where they may stand. */
public final class Keywords {
    public static final List<String> DECLARATIONS =
            List.of("network", "analysis", "param", "distribution", "commodity", "import");
    public static final List<String> MEMBERS = List.of("node", "arc", "defaults", "hazard");
    public static final List<String> ATTRIBUTES = List.of("capacity", "weight", "cost", "lead", "deterioration");
    public static final List<String> CLAUSES =
            List.of("demand", "budget", "within", "prune", "sweep", "require", "report");

    private Keywords() {}

    public static boolean startsStatement(Token token) {
        return token.kind() == Token.Kind.KEYWORD
                && (MEMBERS.contains(token.text())
                        || CLAUSES.contains(token.text())
                        || DECLARATIONS.contains(token.text()));
    }

    /**
     * The statement in which the tokens before an index end, in a block of its own if it needs one. What may follow
     * there is just what may follow in the whole text, and this is far quicker to parse.
     */
    public static String lastStatement(List<Token> tokens, int end) {
        int start = Math.max(0, end - 1);
        while (start > 0 && !startsStatement(tokens.get(start))) {
            start--;
        }
        String first = start < end ? tokens.get(start).text() : "";
        String block = MEMBERS.contains(first) ? "network n { " : CLAUSES.contains(first) ? "analysis a on n { " : "";
        return tokens.subList(start, end).stream()
                .map(token -> token.text() + " ")
                .collect(Collectors.joining("", block, ""));
    }
}
