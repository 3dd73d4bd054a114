package org.msn.dsl.internal.validation;

import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.msn.Import;
import org.msn.dsl.internal.scoping.ImportedFile;

/** Checks that imported files can be read. */
public class ImportValidator extends TopicValidator {
    @Check
    public void checkImportIsReadable(Import statement) {
        ImportedFile.of(statement).failure().ifPresent(this::report);
    }
}
