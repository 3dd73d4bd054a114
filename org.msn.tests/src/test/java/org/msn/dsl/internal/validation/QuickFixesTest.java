package org.msn.dsl.internal.validation;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msn.dsl.internal.problems.Edit;
import org.msn.testing.Models;
import org.msn.tests.workbench.Slip;

class QuickFixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            capacity: { 0: 0.001, 1: 0.998 }         | 0 | { 0: 0.001, 1: rest }
            capacity: { 0: 0.001, 1: 0.998 }         | 1 | normalized { 0: 0.001, 1: 0.998 }
            capacity: binary(1, 0,95)                | 0 | binary(1, 0.95)
            capacity: { 0: 0,05, 1: 0,95 }           | 1 | { 0: 0.05, 1: 0.95 }
            capacity: binary(1, 95)                  | 0 | binary(1, 95%)
            capacity: binomal(1, p)                  | 0 | binomial(1, p)
            capacity: fixed(1) deterioration 0.85    | 0 | deterioration keeps 0.85
            capacity: fixed(1) deterioration 15%     | 1 | deterioration loses 15%
            network: arc f: s -> tt capacity fixed(1) | 0 | s -> t capacity fixed
            network: arc f: s -> tt capacity fixed(1) | 1 | node s, t, tt
            network: arc f: s -> "a b" capacity fixed(1) | 0 | node s, t, "a b"
            network: Arc f: s -> t capacity fixed(1) | 0 | arc f
            network: arc f: s -> t capacty fixed(1)  | 0 | capacity fixed
            network: node lead                       | 0 | node "lead"
            network: arc f: s → t capacity fixed(1)  | 0 | f: s -> t
            network: arc f: s –> t capacity fixed(1) | 0 | f: s -> t
            network: arc f: s ↔ t capacity fixed(1)  | 0 | f: s <-> t
            network: arc f: s <=> t capacity fixed(1) | 1 | f: s -- t
            analysis: demand 0.5 from s to t         | 0 | continuous
            analysis: within 9 demand (0.5) from s to t | 0 | within 9 continuous demand
            network: node “a b”                      | 0 | node "a b"
            analysis: report path                    | 0 | report paths
            analysis: sweep p in 0,1                 | 0 | in 0.1
            capacity: { 0:0,05,1:0,95 }              | 1 | { 0:0.05,1:0.95 }
            capacity: binary(1,000, p)               | 0 | binary(1000, p)
            capacity: binary(1, 99,990%)             | 0 | 99.990%
            capacity: binary(10 000, p)              | 0 | binary(10000, p)
            capacity: binary(1, 1-10⁻³)              | 0 | 1-10^-3
            capacity: binary(1 p)                    | 0 | binary(1, p)
            capacity: { 0: 0.1, 1: Rest }            | 0 | 1: rest
            capacity: Normalized { 0: 1, 1: 9 }      | 0 | normalized {
            capacity: fixed(1); lead 2               | 0 | fixed(1) lead 2
            capacity: fixed(1) deterioration 0,85    | 0 | keeps 0.85
            capacity: fixed(1) deterioration keeps 85 | 0 | keeps 85%
            capacity: fixed(1) keeps 0.85            | 0 | deterioration keeps 0.85
            network: arc f: s <- t capacity fixed(1) | 0 | f: t -> s
            network: arc s -> t capacity fixed(1)    | 0 | arc e1: s -> t
            network: edge f: s -> t capacity fixed(1) | 0 | arc f
            network: arc f: s -> t fixed(1)          | 0 | t capacity fixed(1)
            network: node New York                   | 1 | node "New York"
            analysis: demand 0 from s->t             | 0 | from s to t
            analysis: require reliability > = 0.5    | 0 | reliability >= 0.5
            analysis: sweep p in 0 to 1              | 0 | in 0 .. 1
            network N { node a, b arc e: a -> b capacity fixed(1) } analysis A on N { connect all } | 0 | a to all
            network N { node a, all } analysis A on N { connect all to a }    | 0 | connect "all" to a
            network N { node a, b } analysis A on N { connect from a to b }   | 0 | connect a to b
            NETWORK N { }                            | 0 | network N
            network N { node a capacity fixed(1) arc e: a -> b capacity fixed(1) } | 0 | node b node a
            """)
    void aFixLeavesAModelWithoutErrors(String slip, int choice, String mended) {
        String text = Slip.complete(slip);
        String fixed = Edit.apply(
                Models.load(text).problems().get(0).fixes().get(choice).edits(), text);
        assertTrue(fixed.contains(mended), fixed);
        assertFalse(Models.load(fixed).hasErrors(), fixed);
    }
}
