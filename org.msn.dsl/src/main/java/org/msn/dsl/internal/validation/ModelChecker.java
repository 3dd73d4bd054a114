package org.msn.dsl.internal.validation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.AbstractInjectableValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.msn.dsl.internal.msn.Import;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.FileScope;
import org.msn.dsl.internal.scoping.UnknownNames;
import org.msn.dsl.internal.source.MsnResource;

/** Finds the problems of a file and of all that it imports. Every front end gets its diagnostics from here. */
public class ModelChecker {
    /** The warnings that are shown for an imported file too, as its numbers or names may have been misread. */
    private static final Set<Message> GUESSES =
            Set.of(Message.GUESSED_ENCODING, Message.TABLE_ENCODING_GUESSED, Message.POINT_GUESSED);

    @Inject
    private Diagnostician diagnostician;

    @Inject
    private OperationCanceledManager cancellation;

    /**
     * The errors and warnings of a file, and the errors of its imports, each in the file in which it lies.
     *
     * @throws CancellationException if it is cancelled
     * @throws IllegalStateException if a check crashes, so that no model passes unchecked
     */
    public Map<MsnResource, List<Finding>> check(MsnResource file, CancelIndicator cancel) {
        try {
            return checkAll(file, cancel);
        } catch (OperationCanceledError e) {
            throw new CancellationException("The check was cancelled");
        }
    }

    private Map<MsnResource, List<Finding>> checkAll(MsnResource file, CancelIndicator cancel) {
        Map<MsnResource, List<Finding>> found = new LinkedHashMap<>();
        for (MsnResource other : FileScope.of(file.model()).imported().keySet()) {
            found.put(
                    other,
                    shortened(checkAlone(other, cancel).stream()
                            .filter(finding -> finding.kind().isError() || GUESSES.contains(finding.kind()))
                            .toList()));
        }
        List<Finding> own = new ArrayList<>(checkAlone(file, cancel));
        if (Stream.concat(own.stream(), found.values().stream().flatMap(List::stream))
                .noneMatch(finding -> finding.kind().isError())) {
            own.addAll(DemandWarnings.of(file));
        }
        found.put(file, shortened(own));
        return found;
    }

    /** The same for an editor, which can only mark its own file: an error in another is marked at the import. */
    public static List<Finding> seenFrom(MsnResource file, Map<MsnResource, List<Finding>> found) {
        List<Finding> seen = new ArrayList<>(found.getOrDefault(file, List.of()));
        found.forEach((other, findings) -> findings.stream()
                .filter(finding -> !other.equals(file) && finding.kind().isError())
                .limit(1)
                .forEach(error -> {
                    Import statement = Objects.requireNonNull(
                            FileScope.of(file.model()).imported().get(other));
                    seen.add(Finding.of(
                            Span.of(statement),
                            Message.ERROR_IN_IMPORT,
                            file.describe(other, error.span()),
                            error.text()));
                }));
        return seen;
    }

    private List<Finding> checkAlone(MsnResource file, CancelIndicator cancel) {
        List<Finding> found = new ArrayList<>(file.syntaxErrors());
        if (found.isEmpty()) {
            file.resolveLazyCrossReferences(cancel);
            found.addAll(UnknownNames.in(file.model()));
            Map<Object, Object> context = new HashMap<>();
            FindingCollector collector = new FindingCollector();
            context.put(FindingCollector.class, collector);
            context.put(CancelableDiagnostician.CANCEL_INDICATOR, cancel);
            context.put(AbstractInjectableValidator.CURRENT_LANGUAGE_NAME, file.getLanguageName());
            Diagnostic outcome = diagnostician.validate(file.model(), context);
            cancellation.checkCanceled(cancel);
            // Our checks make no EMF diagnostics, so any is that of an exception which was caught around them.
            outcome.getChildren()
                    .forEach(caught ->
                            collector.crashed(new IllegalStateException(caught.getMessage(), caught.getException())));
            found.addAll(collector.all());
        }
        file.source().encodingWarning().ifPresent(found::add);
        return found;
    }

    /** Puts findings in the order of the text. If there are too many, warnings go before errors do. */
    private static List<Finding> shortened(List<Finding> findings) {
        Comparator<Finding> inText =
                Comparator.comparingInt(finding -> finding.span().offset());
        List<Finding> byWeight = findings.stream()
                .sorted(Comparator.comparing(
                                (Finding finding) -> !finding.kind().isError())
                        .thenComparing(inText))
                .toList();
        Stream<Finding> notice = byWeight.stream()
                .skip(InputLimits.PROBLEMS)
                .limit(1)
                .map(first -> Finding.of(first.span(), Message.TOO_MANY_PROBLEMS, InputLimits.PROBLEMS));
        return Stream.concat(byWeight.stream().limit(InputLimits.PROBLEMS).sorted(inText), notice)
                .toList();
    }
}
