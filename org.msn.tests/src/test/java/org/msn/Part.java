package org.msn;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.batch.JavaFiles;
import org.msn.dsl.internal.batch.ModelBatch;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.ide.HighlightedText;
import org.msn.dsl.internal.ide.Highlighting;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.ide.lsp.MsnLanguageServer;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.SolverSettings;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.Importer;
import org.msn.report.internal.Diagrams;
import org.msn.report.internal.Reports;

/** The parts of the product: the modules, and the language server, which lives in one. Each lists what it may use. */
enum Part {
    ENGINE("org.msn.engine", "org.msn.engine"),
    LANGUAGE("org.msn.dsl", "org.msn.dsl", ENGINE),
    EDITOR_SERVICES("org.msn.dsl.ide", "org.msn.dsl.internal.ide", ENGINE, LANGUAGE),
    REPORT("org.msn.report", "org.msn.report", ENGINE, LANGUAGE),
    IMPORTER("org.msn.importer", "org.msn.importer", ENGINE, LANGUAGE),
    SERVER("org.msn.dsl.ide", "org.msn.dsl.internal.ide.lsp", ENGINE, LANGUAGE, EDITOR_SERVICES),
    COMMAND("org.msn.cli", "org.msn.cli", ENGINE, LANGUAGE, REPORT, IMPORTER, SERVER),
    MAVEN("org.msn.maven", "org.msn.maven", ENGINE, LANGUAGE, REPORT),
    WORKBENCH("org.msn.dsl.ui", "org.msn.dsl.ui", ENGINE, LANGUAGE, EDITOR_SERVICES, REPORT, IMPORTER);

    static final Set<Part> FRONT_ENDS = EnumSet.of(SERVER, COMMAND, MAVEN, WORKBENCH);

    /** All that a front end may call outside the engine's API, beside the plain data that these take and give. */
    static final List<Class<?>> ENTRANCES = List.of(
            // The language.
            ModelBatch.class,
            JavaFiles.class,
            LoadedModel.class,
            SolverSettings.class,
            Diagnostics.class,
            Sources.class,
            SourceText.class,
            AtomicFile.class,
            // The editor services.
            EditorServices.class,
            LexicalServices.class,
            Highlighting.class,
            HighlightedText.class,
            MsnLanguageServer.class,
            // Reports.
            Reports.class,
            Diagrams.class,
            // The importer.
            Importer.class);

    final String module;
    private final String rootPackage;
    private final List<Part> used;

    Part(String module, String rootPackage, Part... used) {
        this.module = module;
        this.rootPackage = rootPackage;
        this.used = List.of(used);
    }

    /** The part whose root package is nearest. None for a library's package. */
    static Optional<Part> of(String packageName) {
        return Arrays.stream(values())
                .filter(part -> (packageName + ".").startsWith(part.rootPackage + "."))
                .max(Comparator.comparingInt(part -> part.rootPackage.length()));
    }

    static Optional<Part> of(JavaClass type) {
        return of(type.getBaseComponentType().getPackageName());
    }

    boolean mayUse(Part other) {
        return this == other || used.contains(other);
    }
}
