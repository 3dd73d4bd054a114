package org.msn.dsl.internal.scoping;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.msn.dsl.internal.msn.Import;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceException;

/** What an import leads to: a file in the importer's resource set, or the reason why there is none. */
public record ImportedFile(Optional<MsnResource> resource, Optional<Finding> failure) {
    public static ImportedFile of(Import statement) {
        return Memo.of(statement, ImportedFile.class, () -> load(statement));
    }

    private static ImportedFile load(Import statement) {
        if (statement.getPath() == null) {
            return new ImportedFile(Optional.empty(), Optional.empty());
        }
        MsnResource importer = MsnResource.of(statement);
        Span span = Span.of(statement, MsnPackage.Literals.IMPORT__PATH, 0);
        try {
            Path file = locate(importer.source().file(), statement.getPath());
            ResourceSet set = importer.getResourceSet();
            if (set.getResource(MsnResource.uriOf(file), false) instanceof MsnResource known) {
                return found(known);
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // Reading a pipe or a device could wait for ever.
                return failed(Finding.of(span, Message.NOT_A_FILE, file));
            }
            return found(importer.getResourceServiceProvider()
                    .get(MsnResource.class)
                    .load(OpenTexts.of(set).read(file), set));
        } catch (SourceException e) {
            return failed(e.at(span));
        } catch (InvalidPathException e) {
            return failed(Finding.of(span, Message.NO_SUCH_FILE, statement.getPath()));
        }
    }

    /** Systems differ in their separators and in how they store accents, and a model should open on all of them. */
    public static Path locate(Path importer, String path) {
        String portable = path.replace('\\', '/');
        Path home = Files.isSymbolicLink(importer) ? MsnResource.realPath(importer) : importer;
        Path file = Stream.of(
                        portable,
                        Normalizer.normalize(portable, Normalizer.Form.NFC),
                        Normalizer.normalize(portable, Normalizer.Form.NFD))
                .map(home::resolveSibling)
                .filter(Files::exists)
                .findFirst()
                .orElse(home.resolveSibling(portable));
        // Behind a link, ".." does not undo the folder before it.
        return MsnResource.uriOf(file).equals(MsnResource.uriOf(file.normalize())) ? file.normalize() : file;
    }

    private static ImportedFile found(MsnResource resource) {
        return new ImportedFile(Optional.of(resource), Optional.empty());
    }

    private static ImportedFile failed(Finding failure) {
        return new ImportedFile(Optional.empty(), Optional.of(failure));
    }
}
