package org.msn.dsl.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.RandomDeclaration;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.testing.Models;

/** The enums of constructs say what the grammar says. */
class ConstructsTest {
    private record ClosedSet(EClass base, Construct[] kinds) {
        @Override
        public String toString() {
            return base.getName();
        }
    }

    static List<ClosedSet> sets() {
        return List.of(
                new ClosedSet(MsnPackage.Literals.DECLARATION, DeclarationKind.values()),
                new ClosedSet(MsnPackage.Literals.MEMBER, MemberKind.values()),
                new ClosedSet(MsnPackage.Literals.ATTRIBUTE, AttributeKind.values()),
                new ClosedSet(MsnPackage.Literals.EFFECT, EffectKind.values()),
                new ClosedSet(MsnPackage.Literals.CLAUSE, ClauseKind.values()),
                new ClosedSet(MsnPackage.Literals.DISTRIBUTION, DistributionKind.values()),
                new ClosedSet(MsnPackage.Literals.EXPRESSION, ExpressionKind.values()));
    }

    private static List<EClass> subtypes(EClass base) {
        return EcoreUtil2.typeSelect(MsnPackage.eINSTANCE.getEClassifiers(), EClass.class).stream()
                .filter(type -> type.getEAllSuperTypes().contains(base))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("sets")
    void everyTypeThatTheParserMakesHasAKindOfItsOwn(ClosedSet set) {
        List<Construct> found = subtypes(set.base()).stream()
                .filter(type -> subtypes(type).isEmpty())
                .map(type -> Construct.of(EcoreUtil.create(type), set.kinds()))
                .toList();
        assertEquals(set.kinds().length, found.size());
        assertEquals(Set.of(set.kinds()), Set.copyOf(found));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void anUnknownTypeIsRefused(ClosedSet set) {
        assertEquals(
                set + "Kind has no constant for " + set,
                assertThrows(
                                IllegalArgumentException.class,
                                () -> Construct.of(EcoreUtil.create(set.base()), set.kinds()))
                        .getMessage());
    }

    @Test
    void everyStatementStartsWithItsKeyword() throws IOException {
        MsnResource file = Models.LOADER.load(Models.EVERY_CONSTRUCT, Map.of()).file();
        for (ClosedSet set : sets()) {
            for (Construct kind : set.kinds()) {
                if (kind instanceof Statement statement) {
                    assertEquals(
                            Set.of(statement.keyword()),
                            EcoreUtil2.getAllContentsOfType(file.model(), kind.type()).stream()
                                    // The names of a random declaration are params, but no statements.
                                    .filter(object -> !(object.eContainer() instanceof RandomDeclaration))
                                    .map(object -> file.source().text(Span.ofFirstWord(object)))
                                    .collect(Collectors.toSet()));
                }
            }
        }
    }
}
