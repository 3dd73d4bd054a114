package org.msn.dsl.internal.format;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.TextWidth;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;

/** Lays a model out. It changes only white space, so it keeps every comment and cannot change a result. */
public final class Formatter {
    public static final String INDENT = "  ";

    /** The cells of an arc's name, tail and head, which one space separates. Attributes get two. */
    private static final int CELLS_BEFORE_ATTRIBUTES = 3;

    /** Aligning what follows a long table would leave a gap too wide for the eye to cross. */
    private static final int WIDEST_PADDING = 16;

    private Formatter() {}

    /** The formatted text; none if the file has a syntax error, as its statements cannot then be told apart. */
    public static Optional<String> format(MsnResource file) {
        if (!file.syntaxErrors().isEmpty()) {
            return Optional.empty();
        }
        List<Line> lines = LineBreaker.of(file.source());
        StringBuilder text = new StringBuilder();
        for (int start = 0; start < lines.size(); ) {
            int end = start + 1;
            while (end < lines.size() && alignsWith(lines.get(start), lines.get(end))) {
                end++;
            }
            int[] widths = widths(lines.subList(start, end));
            lines.subList(start, end)
                    .forEach(line -> text.append(render(line, widths))
                            .append(file.source().lineBreak()));
            start = end;
        }
        return Optional.of(text.toString());
    }

    /**
     * The formatting as one edit for each run of white space that changes, so that an editor's caret and marks stay
     * put.
     */
    public static List<Edit> edits(MsnResource file) {
        String before = file.source().text();
        String after = format(file).orElse(before);
        List<Token> old = Tokens.withComments(before);
        List<Token> fresh = Tokens.withComments(after);
        List<Edit> edits = new ArrayList<>();
        int oldEnd = 0;
        int freshEnd = 0;
        for (int i = 0; i < old.size(); i++) {
            String gap = after.substring(freshEnd, fresh.get(i).offset());
            if (!before.substring(oldEnd, old.get(i).offset()).equals(gap)) {
                edits.add(new Edit(new Span(oldEnd, old.get(i).offset() - oldEnd), gap));
            }
            // A comment may have lost the spaces at its end.
            oldEnd = old.get(i).offset() + fresh.get(i).text().length();
            freshEnd = fresh.get(i).end();
        }
        return edits;
    }

    private static boolean alignsWith(Line first, Line line) {
        return first.kind() != Line.Kind.OTHER
                && (line.kind() == first.kind() || (line.cells().isEmpty() && !line.isBlank()));
    }

    /** For each column, the width to which the cells that have something after them are padded. */
    private static int[] widths(List<Line> lines) {
        int columns = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        return IntStream.range(0, columns)
                .map(column -> {
                    IntSummaryStatistics widths = lines.stream()
                            .filter(line -> column < line.cells().size() - 1)
                            .mapToInt(line -> TextWidth.of(line.cells().get(column)))
                            .summaryStatistics();
                    return widths.getCount() == 0
                                    || ((column >= CELLS_BEFORE_ATTRIBUTES
                                                    || lines.get(0).kind() != Line.Kind.ARC)
                                            && widths.getMax() - widths.getMin() > WIDEST_PADDING)
                            ? 0
                            : widths.getMax();
                })
                .toArray();
    }

    private static String render(Line line, int[] widths) {
        StringBuilder text = new StringBuilder(INDENT.repeat(line.depth()));
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = line.cells().get(column);
            text.append(cell);
            if (column < line.cells().size() - 1) {
                int gap = column + 1 >= line.firstAttribute() ? 2 : 1;
                text.append(" ".repeat(gap + Math.max(0, widths[column] - TextWidth.of(cell))));
            }
        }
        return text + (line.cells().isEmpty() || line.comment().isEmpty() ? "" : "  ") + line.comment();
    }
}
