package org.msn.dsl.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.ide.OutlineItem;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.source.SourceText;
import org.msn.report.internal.Diagrams;
import org.msn.report.internal.picture.NetworkDiagram;

/**
 * What a check has found out about one text. It holds nothing of the EMF model.
 *
 * @param imports the real paths of the imported files
 * @param diagrams the networks to draw; none if the model has errors
 */
public record CheckedModel(
        SourceText source,
        List<Problem> problems,
        Set<Path> imports,
        List<OutlineItem> outline,
        List<Span> folds,
        List<NetworkDiagram> diagrams) {
    static CheckedModel of(LoadedModel model) {
        SourceText source = model.source();
        return new CheckedModel(
                source,
                model.problemsInFile(),
                model.importedFiles(),
                EditorServices.outline(model),
                LexicalServices.folds(source),
                model.hasErrors() ? List.of() : Diagrams.of(model));
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
