package org.msn.dsl.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.ComposedChecks;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.msn.dsl.internal.msn.Arc;
import org.msn.dsl.internal.msn.MsnFactory;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.testing.Models;

/** No model passes because a check did not run. */
class CrashingChecksTest {
    private static final String MODEL = "network N { node s, t arc e: s -> t capacity fixed(1) lead 2 }";

    /** No text parses to such a model, so the checks do not expect it. */
    private static MsnResource damaged(Consumer<Arc> damage) {
        MsnResource file = Models.LOADER.parse(Models.source(MODEL), OpenTexts.NONE);
        damage.accept(EcoreUtil2.getAllContentsOfType(file.model(), Arc.class).get(0));
        return file;
    }

    private static Throwable crash(MsnResource file) {
        return assertThrows(
                        IllegalStateException.class,
                        () -> Models.LOADER.check(file, Map.of(), CancelIndicator.NullImpl))
                .getCause();
    }

    @Test
    void aNullPointerExceptionStopsTheCheck() {
        assertInstanceOf(NullPointerException.class, crash(damaged(arc -> arc.setTail(null))));
    }

    @Test
    void soDoesAnyOtherException() {
        assertEquals(
                "AttributeKind has no constant for Attribute",
                crash(damaged(arc -> arc.getAttributes().add(MsnFactory.eINSTANCE.createAttribute())))
                        .getMessage());
    }

    @Test
    void theToolsOfXtextSeeItToo() {
        MsnResource file = damaged(arc -> arc.setTail(null));
        assertThrows(
                IllegalStateException.class,
                () -> Models.INJECTOR.getInstance(IResourceValidator.class).validate(file, CheckMode.ALL, null));
    }

    @Test
    void everyValidatorIsRegistered() {
        assertEquals(
                new ClassFileImporter()
                        .importPackagesOf(TopicValidator.class).get(TopicValidator.class).getAllSubclasses().stream()
                                .map(JavaClass::getName)
                                .collect(Collectors.toSet()),
                Arrays.stream(AllValidators.class
                                .getAnnotation(ComposedChecks.class)
                                .validators())
                        .map(Class::getName)
                        .collect(Collectors.toSet()));
    }
}
