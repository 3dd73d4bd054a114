package org.msn.dsl.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.msn.dsl.internal.format.Typing;
import org.msn.dsl.internal.ide.OutlineItem;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.source.SourceText;
import org.msn.report.internal.picture.Scene;

/**
 * What a check has found out about one text. It holds nothing of the EMF model.
 *
 * @param imports the real paths of the imported files
 * @param scenes the networks to draw; none if the model has errors
 */
public record Checked(
        SourceText source,
        List<Problem> problems,
        Set<Path> imports,
        List<OutlineItem> outline,
        List<Span> folds,
        List<Scene> scenes) {
    static Checked of(LoadedModel model) {
        SourceText source = model.file().source();
        return new Checked(
                source,
                model.problemsInFile(),
                model.importedFiles(),
                OutlineItem.of(model.file()),
                Typing.folds(source),
                model.hasErrors() ? List.of() : Scene.of(model));
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
