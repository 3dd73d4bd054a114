package org.msn.dsl.internal.values;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;

/** A value in a model is wrong. Evaluation stops at the first, and a validator turns it into an error. */
public final class ModelFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient EObject culprit;
    private final transient Optional<Finding> finding;

    private ModelFault(EObject culprit, Optional<Finding> finding) {
        super(finding.map(Finding::text).orElse("The model is incomplete"), null, false, false);
        this.culprit = culprit;
        this.finding = finding;
    }

    public static ModelFault at(EObject culprit, Message kind, Object... arguments) {
        return of(culprit, Finding.of(Span.of(culprit), kind, arguments));
    }

    public static ModelFault of(EObject culprit, Finding finding) {
        return new ModelFault(culprit, Optional.of(finding));
    }

    /** A fault whose cause has its own message already. */
    public static ModelFault reportedElsewhere(EObject culprit) {
        return new ModelFault(culprit, Optional.empty());
    }

    /**
     * Returns a part of an object.
     *
     * @throws ModelFault without a finding, if a syntax error or an unknown name left the part out
     */
    public static <T extends EObject> T present(EObject owner, @Nullable T part) {
        if (part == null
                || part.eIsProxy()
                || !MsnResource.of(part).syntaxErrors().isEmpty()) {
            throw reportedElsewhere(owner);
        }
        return part;
    }

    public EObject culprit() {
        return culprit;
    }

    /** What to tell the modeller; nothing where the cause is another error. */
    public Optional<Finding> finding() {
        return finding;
    }
}
