package org.msn.dsl.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.values.ModelFault;

/** What the validators have in common. */
abstract class TopicValidator extends AbstractDeclarativeValidator {
    /** {@link AllValidators} calls this one, so it must not be registered as well. */
    @Override
    @SuppressWarnings("OverridesGuiceInjectableMethod")
    public void register(EValidatorRegistrar registrar) {}

    /** Xtext's own handler passes over a {@link NullPointerException}. */
    @Override
    protected final void handleExceptionDuringValidation(Throwable exception) {
        FindingCollector.in(getContext()).crashed(exception);
    }

    final MsnResource file() {
        return MsnResource.of(getCurrentObject());
    }

    final void report(Span span, Message kind, Object... arguments) {
        report(Finding.of(span, kind, arguments));
    }

    final void report(Finding finding) {
        FindingCollector.in(getContext()).add(finding);
    }

    /** Runs an evaluation, and reports its fault if that lies in this file. Any other file reports its own. */
    final void reportFaults(Runnable evaluation) {
        try {
            evaluation.run();
        } catch (ModelFault fault) {
            fault.finding()
                    .filter(unused -> MsnResource.of(fault.culprit()).equals(file()))
                    .ifPresent(this::report);
        }
    }

    /** Reports each object that has the same key as an earlier one, at its first word. */
    final <T extends EObject> void reportRepeats(
            List<T> objects, Function<T, Object> key, Function<T, String> subject) {
        Map<Object, T> first = new HashMap<>();
        for (T object : objects) {
            T earlier = first.putIfAbsent(key.apply(object), object);
            if (earlier != null) {
                report(
                        Span.ofFirstWord(object),
                        Message.GIVEN_TWICE,
                        subject.apply(object),
                        file().describe(earlier, Span.of(earlier)));
            }
        }
    }

    final String keyword(EObject object) {
        return MsnResource.of(object).source().text(Span.ofFirstWord(object));
    }
}
