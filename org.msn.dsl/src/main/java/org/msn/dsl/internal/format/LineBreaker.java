package org.msn.dsl.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Keywords;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;

/**
 * Puts the tokens of a model into lines. Each statement starts one, and the author's own line breaks within a statement
 * stay, as do single blank lines.
 */
final class LineBreaker {
    private static final Token NOTHING = new Token(Token.Kind.END, "", 0);

    private static final Map<String, Line.Kind> ALIGNED =
            Map.of("arc", Line.Kind.ARC, "node", Line.Kind.NODES, "option", Line.Kind.OPTION);

    private final SourceText source;
    private final List<Token> tokens;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final StringBuilder cell = new StringBuilder();
    private Token beforePrevious = NOTHING;
    private Token previous = NOTHING;
    private Token previousCode = NOTHING;
    private String statement = "";
    private int lineDepth;
    private int firstAttribute = Integer.MAX_VALUE;
    private Line.Kind kind = Line.Kind.OTHER;
    private boolean lineHasCode;
    private boolean inBlock;
    private int openTables;

    /** The offset of the brace that closes a block which stays on one line, or 0. */
    private int oneLineUntil;

    private LineBreaker(SourceText source) {
        this.source = source;
        tokens = Tokens.withComments(source.text());
    }

    static List<Line> of(SourceText source) {
        LineBreaker breaker = new LineBreaker(source);
        IntStream.range(0, breaker.tokens.size() - 1).forEach(breaker::take);
        breaker.endLine("");
        return breaker.lines;
    }

    private void take(int index) {
        Token token = tokens.get(index);
        int breaks = index == 0
                ? 0
                : source.line(token.offset())
                        - source.line(tokens.get(index - 1).end());
        if (breaks > 0 || forcesBreak(token)) {
            endLine("");
            if (breaks > 1
                    && !closesBlock(token)
                    && !String.join("", lines.get(lines.size() - 1).cells()).endsWith("{")) {
                lines.add(Line.BLANK);
            }
        }
        if (cells.isEmpty() && cell.isEmpty()) {
            lineDepth = depthOf(index);
            kind = kindOf(token);
        }
        if (token.kind() == Token.Kind.COMMENT && endsLine(index)) {
            endLine(token.text().stripTrailing());
        } else {
            append(token);
        }
        follow(index);
    }

    /** A comment that stands before a statement on its line stays there. */
    private boolean forcesBreak(Token token) {
        return lineHasCode && token.offset() > oneLineUntil && (Keywords.startsStatement(token) || closesBlock(token));
    }

    private boolean endsLine(int index) {
        Token next = tokens.get(index + 1);
        return next.kind() == Token.Kind.END
                || forcesBreak(next)
                || source.line(next.offset()) > source.line(tokens.get(index).end());
    }

    private boolean closesBlock(Token token) {
        return token.is("}") && openTables == 0;
    }

    private int depthOf(int index) {
        Token code = tokens.subList(index, tokens.size()).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .findFirst()
                .orElse(NOTHING);
        boolean isCode = code.equals(tokens.get(index));
        int base = inBlock ? 1 : 0;
        if (closesBlock(code)) {
            return isCode ? 0 : 1;
        }
        if (Keywords.startsStatement(code)
                || code.kind() == Token.Kind.END
                || opensBlock(code)
                || (code.is("}") && isCode)) {
            return base;
        }
        return base + 1;
    }

    private boolean opensBlock(Token token) {
        return token.is("{") && !inBlock && (statement.equals("network") || statement.equals("analysis"));
    }

    private static Line.Kind kindOf(Token first) {
        return Keywords.startsStatement(first) ? ALIGNED.getOrDefault(first.text(), Line.Kind.OTHER) : Line.Kind.OTHER;
    }

    private boolean startsCell(Token token) {
        boolean isPrice = token.kind() == Token.Kind.KEYWORD && token.is("price") && statement.equals("option");
        return isPrice
                || Keywords.startsEffect(token)
                || (Keywords.startsAttribute(token) && !previousCode.is("defaults"));
    }

    private void append(Token token) {
        boolean attribute = startsCell(token);
        boolean arcPart = kind == Line.Kind.ARC && cells.size() < 2 && (previousCode.is(":") || token.isArrow());
        if (!cell.isEmpty() && (attribute || arcPart)) {
            endCell();
        } else if (!cell.isEmpty() && Spacing.separates(beforePrevious, previous, token)) {
            cell.append(' ');
        }
        firstAttribute = attribute ? Math.min(firstAttribute, cells.size()) : firstAttribute;
        cell.append(token.text());
        lineHasCode |= token.kind() != Token.Kind.COMMENT;
    }

    private void follow(int index) {
        Token token = tokens.get(index);
        if (Keywords.startsStatement(token)) {
            statement = token.text();
        } else if (opensBlock(token)) {
            inBlock = true;
            oneLineUntil = endOfShortBlock(index);
        } else if (closesBlock(token)) {
            inBlock = false;
        } else {
            openTables += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        }
        beforePrevious = previousCode;
        previous = token;
        previousCode = token.kind() == Token.Kind.COMMENT ? previousCode : token;
    }

    /** A block of at most one statement that was written on one line stays so. */
    private int endOfShortBlock(int open) {
        int depth = 0;
        int statements = 0;
        for (Token token : tokens.subList(open, tokens.size())) {
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            statements += Keywords.startsStatement(token) ? 1 : 0;
            if (statements > 1
                    || source.line(token.end()) > source.line(tokens.get(open).offset())) {
                return 0;
            }
            if (depth == 0) {
                return token.offset();
            }
        }
        return 0;
    }

    private void endCell() {
        if (!cell.isEmpty()) {
            cells.add(cell.toString());
            cell.setLength(0);
        }
    }

    private void endLine(String comment) {
        endCell();
        if (!cells.isEmpty() || !comment.isEmpty()) {
            // An arc whose ends are not on its first line, or nodes without attributes, have nothing to align.
            boolean aligned = cells.size() >= (kind == Line.Kind.ARC ? 3 : 2);
            lines.add(
                    new Line(lineDepth, List.copyOf(cells), firstAttribute, comment, aligned ? kind : Line.Kind.OTHER));
        }
        cells.clear();
        firstAttribute = Integer.MAX_VALUE;
        lineHasCode = false;
    }
}
