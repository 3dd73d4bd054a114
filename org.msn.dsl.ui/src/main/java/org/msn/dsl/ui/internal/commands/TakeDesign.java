package org.msn.dsl.ui.internal.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.ide.OutlineItem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.session.DesignToTake;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.ResultRow;
import org.msn.dsl.ui.internal.session.ResultSelection;
import org.msn.dsl.ui.internal.session.Results;

/** Writes the design that was found or selected for the analysis at the caret into that analysis. */
public final class TakeDesign extends EditorCommand {
    @Override
    void run(ITextEditor editor, SourceText source) {
        Optional<ModelSession> session = ModelSession.find(Sources.realPath(source.file()));
        Results results = session.map(ModelSession::results).orElse(Results.NONE);
        if (results.stale() || results.rows().isEmpty()) {
            Editors.showError(editor, "There is no design to take. " + results.describe());
            return;
        }
        List<ResultRow> rows =
                rowsAt(session.orElseThrow(), Editors.selection(editor).offset());
        ResultSelection selection = session.orElseThrow().selection();
        Optional<ResultRow> selected = selection.row().filter(rows::contains);
        if (rows.isEmpty()) {
            Editors.showError(editor, "Put the caret into the analysis whose design you want to take");
        } else if (selected.isPresent()) {
            take(editor, selected.get(), selection.design());
        } else if (rows.size() > 1 && mayHaveADesign(rows)) {
            Editors.showError(
                    editor,
                    "'" + rows.get(0).subject().analysis()
                            + "' has several results. Select one in the Reliability view to take its design");
        } else {
            take(editor, rows.get(0), Optional.empty());
        }
    }

    /** One for each point of the parameter sweep of the analysis at an offset. */
    private static List<ResultRow> rowsAt(ModelSession session, int caret) {
        return session.checked().stream()
                .flatMap(checked -> checked.outline().stream())
                .map(OutlineItem::whole)
                .filter(declaration -> covers(declaration, caret))
                .flatMap(declaration -> session.results().rows().stream()
                        .filter(row ->
                                covers(declaration, row.subject().place().span().offset())))
                .toList();
    }

    private static boolean covers(Span span, int offset) {
        return span.offset() <= offset && offset <= span.end();
    }

    private static boolean mayHaveADesign(List<ResultRow> rows) {
        return rows.stream()
                .anyMatch(row -> row.computed().isEmpty()
                        || DesignToTake.of(row, Optional.empty()).isPresent());
    }

    private static void take(ITextEditor editor, ResultRow row, Optional<Map<String, Integer>> selected) {
        String why = row.computed().isPresent()
                ? " searches for no design. Add 'minimize price' or 'maximize reliability' to it"
                : " has no computed design to take";
        DesignToTake.of(row, selected)
                .ifPresentOrElse(
                        design -> design.take(Editors.document(editor)),
                        () -> Editors.showError(editor, row.subject().title() + why));
    }
}
