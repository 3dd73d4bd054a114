package org.msn.dsl.internal.syntax;

import java.util.List;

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
}
