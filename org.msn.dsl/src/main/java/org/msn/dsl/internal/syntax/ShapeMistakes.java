package org.msn.dsl.internal.syntax;

import java.util.Map;
import java.util.Optional;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;

/** Constructs with a part missing or out of place. It helps more to see the whole than to hear which token is due. */
final class ShapeMistakes {
    private static final Shape POSITION = new Shape("A place", "at (east, north), as in at (8.54, 47.37)");
    private static final Shape HAZARD = new Shape(
            "A hazard",
            "'hazard H probability 1% fails a, b' or, in hours, 'hazard H every 20000 lasts 30 fails a, b'");
    private static final Shape CHAIN =
            new Shape("A chain", "markov { 10 -> 0: 0.001, 0 -> 10: 0.05 }, with the rate per hour of each change");

    /** By the last keyword before the error. */
    private static final Map<String, Shape> SHAPES = Map.ofEntries(
            Map.entry("at", POSITION),
            Map.entry("every", HAZARD),
            Map.entry("lasts", HAZARD),
            Map.entry("markov", CHAIN));

    private record Shape(String subject, String example) {}

    private final SyntaxErrorContext context;

    ShapeMistakes(SyntaxErrorContext context) {
        this.context = context;
    }

    Optional<Finding> unfinished() {
        Token found = context.found();
        boolean blamesNextLine = found.kind() == Token.Kind.END || context.startsLine(0);
        return Optional.ofNullable(SHAPES.get(context.lastKeyword()))
                .filter(unused -> !context.isStatementDue())
                .or(this::hazardOfBothKinds)
                .or(this::chainInParentheses)
                .map(shape -> Finding.of(
                        context.token(blamesNextLine ? -1 : 0).span(),
                        Message.WRITTEN_AS,
                        shape.subject(),
                        shape.example()));
    }

    private Optional<Shape> hazardOfBothKinds() {
        return Optional.of(HAZARD)
                .filter(unused ->
                        (context.found().is("lasts") || context.found().is("every"))
                                && (context.expected().allows("fails")
                                        || context.expected().allows("every")));
    }

    /** It passes for a form of that name, up to its first arrow. */
    private Optional<Shape> chainInParentheses() {
        return Optional.of(CHAIN)
                .filter(unused -> context.found().is("->") && context.token(-3).is("markov"));
    }
}
