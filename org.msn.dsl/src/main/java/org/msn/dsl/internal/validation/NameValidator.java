package org.msn.dsl.internal.validation;

import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.msn.Import;
import org.msn.dsl.internal.msn.Model;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.FileScope;
import org.msn.dsl.internal.scoping.NameSpace;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.syntax.Names;

/** Checks that names are well formed, and declared once. */
public class NameValidator extends TopicValidator {
    @Check
    public void checkNameIsWellFormed(Named named) {
        if (named.getName().isEmpty()) {
            report(Span.ofName(named), Message.EMPTY_NAME);
        }
        Names.firstNonLetter(named.getName()).ifPresent(character -> {
            Span span = Span.ofName(named);
            if (!file().source().text(span).startsWith("\"")) {
                report(span, Message.STRAY_CHARACTER, Names.describe(character));
            }
        });
    }

    @Check
    public void checkDeclarationNamesAreUnique(Model model) {
        FileScope scope = FileScope.of(model);
        for (NameSpace.Clash clash : scope.clashes()) {
            Import first = scope.imported().get(MsnResource.of(clash.first()));
            Import second = scope.imported().get(MsnResource.of(clash.second()));
            if (second == null) {
                reportHere(clash);
            } else if (!second.equals(first)) {
                // Where one import brings both, the imported file has the error itself.
                report(
                        Span.of(second),
                        Message.IMPORTED_TWICE,
                        clash.first().getName(),
                        where(clash.first()),
                        where(clash.second()));
            }
        }
    }

    @Check
    public void checkMemberNamesAreUnique(Network network) {
        NetworkScope.of(network).names().clashes().forEach(this::reportHere);
    }

    private void reportHere(NameSpace.Clash clash) {
        report(
                Span.ofName(clash.second()),
                Message.DECLARED_TWICE,
                clash.second().getName(),
                where(clash.first()));
    }

    private String where(Named named) {
        return file().describe(named, Span.ofName(named));
    }
}
