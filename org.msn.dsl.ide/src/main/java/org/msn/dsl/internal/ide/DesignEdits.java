package org.msn.dsl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Maximize;
import org.msn.dsl.internal.msn.Minimize;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Report;
import org.msn.dsl.internal.msn.Take;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Names;

/** Writes a design into an analysis, so that the analysis computes just that design. */
final class DesignEdits {
    private final SourceText source;
    private final List<Edit> edits = new ArrayList<>();

    /** The clause that is still to be written, or nothing. */
    private String take;

    private DesignEdits(SourceText source, String take) {
        this.source = source;
        this.take = take;
    }

    static Optional<List<Edit>> take(MsnResource file, String analysisName, Map<String, Integer> copies) {
        String choices = copies.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry ->
                        Names.write(entry.getKey(), true) + (entry.getValue() == 1 ? "" : " * " + entry.getValue()))
                .collect(Collectors.joining(", "));
        return file.declarations(Analysis.class).stream()
                .filter(analysis -> file.syntaxErrors().isEmpty() && analysisName.equals(analysis.getName()))
                .findFirst()
                .map(analysis ->
                        new DesignEdits(file.source(), choices.isEmpty() ? "" : "take " + choices).write(analysis));
    }

    private List<Edit> write(Analysis analysis) {
        for (Clause clause : analysis.getClauses()) {
            if (clause instanceof Take || clause instanceof Minimize || clause instanceof Maximize) {
                replace(Span.of(clause));
            } else if (clause instanceof Report report) {
                dropTradeoff(report);
            }
        }
        if (!take.isEmpty()) {
            List<Clause> clauses = analysis.getClauses();
            Span last = clauses.isEmpty()
                    ? new Span(Span.of(analysis).end() - 1, 0)
                    : Span.of(clauses.get(clauses.size() - 1));
            // It goes before the last clause, so that a comment behind that one stays with it.
            edits.add(Edit.insert(
                    last.offset(), take + (before(last).isBlank() ? source.lineBreak() + before(last) : " ")));
        }
        return List.copyOf(edits);
    }

    private void dropTradeoff(Report report) {
        String tradeoff = ReportWords.of(org.msn.engine.Report.TRADEOFF);
        List<String> others = report.getWords().stream()
                .filter(word -> !word.equals(tradeoff))
                .toList();
        if (others.isEmpty()) {
            replace(Span.of(report));
        } else if (others.size() < report.getWords().size()) {
            int start = Span.of(report, MsnPackage.Literals.REPORT__WORDS, 0).offset();
            edits.add(new Edit(Span.between(start, Span.of(report).end()), String.join(", ", others)));
        }
    }

    /**
     * The first clause that goes makes room for the new one. Any other takes its line along, if it has one to itself.
     */
    private void replace(Span clause) {
        int nextLine = source.lineStart(source.line(clause.end()) + 1);
        boolean alone = before(clause).isBlank()
                && source.text(Span.between(clause.end(), nextLine)).isBlank();
        edits.add(new Edit(
                alone && take.isEmpty()
                        ? Span.between(clause.offset() - before(clause).length(), nextLine)
                        : clause,
                take));
        take = "";
    }

    private String before(Span span) {
        return source.text(Span.between(source.lineStart(source.line(span.offset())), span.offset()));
    }
}
