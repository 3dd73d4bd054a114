package org.msn.engine.internal.delivery;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.internal.feasibility.QuestionSystem;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.linear.FlowProgram;
import org.msn.engine.internal.question.Questions;

/**
 * A question, made ready for {@link DeliveryTests}. Its states are those of its {@link QuestionSystem}. The threads
 * share it, and its parts are made only when one of them needs them, since most draws of a long table are never tested.
 */
public final class Consignment {
    private static final int MOST_DEMANDS_IN_FRACTIONS = 24;

    private final Question question;
    private final Rational total;
    private Optional<FlowDelivery.Amounts> asOneFlow = Optional.empty();
    private boolean triedAsOneFlow;
    private @Nullable IndexedQuestion indexed;
    private @Nullable QuestionSystem system;
    private @Nullable FlowProgram program;

    public Consignment(Question question) {
        this.question = question;
        total = Questions.totalAmount(question);
    }

    public Question question() {
        return question;
    }

    /** The sum of the demands. */
    public Rational total() {
        return total;
    }

    synchronized Optional<FlowDelivery.Amounts> asOneFlow() {
        if (!triedAsOneFlow) {
            triedAsOneFlow = true;
            asOneFlow = FlowDelivery.Amounts.of(question);
        }
        return asOneFlow;
    }

    /** Tells whether every test ends soon. */
    public boolean hasQuickTests() {
        return asOneFlow().isPresent();
    }

    synchronized IndexedQuestion indexed() {
        if (indexed == null) {
            indexed = new IndexedQuestion(question);
        }
        return indexed;
    }

    synchronized QuestionSystem system() {
        if (system == null) {
            system = new QuestionSystem(indexed());
        }
        return system;
    }

    /** The program in continuous amounts, which for whole units is a relaxation. */
    synchronized FlowProgram program() {
        if (program == null) {
            program = new FlowProgram(
                    question.isContinuous() ? indexed() : new IndexedQuestion(question.withContinuousAmounts()));
        }
        return program;
    }

    /** Tells whether its shortage in continuous amounts is found in exact fractions, and not only bounded closely. */
    public boolean hasExactShortage() {
        return question.demands().size() <= MOST_DEMANDS_IN_FRACTIONS
                || question.timeLimit().isPresent()
                || asOneFlow().isPresent()
                || !program().isWellScaled();
    }
}
