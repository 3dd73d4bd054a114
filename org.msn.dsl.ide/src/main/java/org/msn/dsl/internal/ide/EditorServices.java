package org.msn.dsl.internal.ide;

import com.google.inject.Injector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.msn.dsl.internal.format.Formatter;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceText;

/**
 * The entrance to all that an editor asks of a parsed model, for Eclipse and the language server alike. The language is
 * set up on first use and each call parses, so these are not for a UI thread; {@link LexicalServices} are.
 */
public final class EditorServices {
    private static final Injector LANGUAGE = new MsnIdeSetup().createInjectorAndDoEMFRegistration();

    private EditorServices() {}

    /** For the importer, so that an editor does not set the language up a second time. */
    public static ModelLoader loader() {
        return LANGUAGE.getInstance(ModelLoader.class);
    }

    public static LoadedModel check(SourceText source, OpenTexts texts) {
        return loader().load(source, texts);
    }

    /**
     * Checks a text, unless that is cancelled.
     *
     * @throws java.util.concurrent.CancellationException if it is
     */
    public static LoadedModel check(SourceText source, OpenTexts texts, BooleanSupplier cancelled) {
        ModelLoader loader = loader();
        return loader.check(loader.parse(source, texts), Map.of(), cancelled::getAsBoolean);
    }

    public static List<OutlineItem> outline(LoadedModel model) {
        return OutlineItem.of(model.file());
    }

    /** The same without a check. */
    public static List<OutlineItem> outline(SourceText source) {
        return OutlineItem.of(loader().parse(source, OpenTexts.NONE));
    }

    /** The edits that format a text. None if it has a syntax error. */
    public static Optional<List<Edit>> format(SourceText source) {
        return Optional.of(loader().parse(source, OpenTexts.NONE))
                .filter(file -> file.syntaxErrors().isEmpty())
                .map(Formatter::edits);
    }

    public static List<ContentAssistEntry> complete(SourceText source, int offset, OpenTexts texts) {
        return LANGUAGE.getInstance(Completer.class).complete(source, offset, texts);
    }

    public static Optional<Hovers.Hover> hover(SourceText source, int offset, OpenTexts texts) {
        return LANGUAGE.getInstance(Hovers.class).at(source, offset, texts);
    }

    public static Optional<Place> declaration(SourceText source, int offset, OpenTexts texts) {
        return navigation().declaration(source, offset, texts);
    }

    /** The mentions, in this text, of the name at an offset. */
    public static List<Span> occurrences(SourceText source, int offset, OpenTexts texts) {
        return navigation().occurrences(source, offset, texts);
    }

    /** Its mentions in all models. */
    public static List<Place> references(SourceText source, int offset, Workspace workspace) {
        return navigation().references(source, offset, workspace);
    }

    /** The edits that give it a new name, by the text that they are for. */
    public static Map<SourceText, List<Edit>> rename(SourceText source, int offset, String typed, Workspace workspace)
            throws Navigation.RefusedException {
        return navigation().rename(source, offset, typed, workspace);
    }

    /**
     * The edits that write a design into an analysis as a {@code take} clause. They remove its earlier {@code take},
     * its {@code minimize} or {@code maximize}, and its {@code tradeoff} report. None if the text has a syntax error,
     * or no such analysis.
     *
     * @param copies those of each option, by its name, as in {@link org.msn.engine.Design#options}
     */
    public static Optional<List<Edit>> takeDesign(SourceText source, String analysis, Map<String, Integer> copies) {
        return DesignEdits.take(loader().parse(source, OpenTexts.NONE), analysis, copies);
    }

    private static Navigation navigation() {
        return LANGUAGE.getInstance(Navigation.class);
    }
}
