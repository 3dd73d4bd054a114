package org.msn.dsl.internal.values;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.msn.dsl.internal.msn.Expression;
import org.msn.dsl.internal.msn.Literal;
import org.msn.dsl.internal.msn.Param;

/**
 * An expression, lowered to calls of the methods of {@link Real}. The evaluator and the Java generator both read it.
 */
public sealed interface Formula {
    /** The text that it was made from. */
    Expression source();

    /**
     * Hands this to the visitor's method for its type.
     *
     * @throws ModelFault if it is {@link Invalid}
     */
    <R> R accept(Visitor<R> visitor);

    /** Lowers an expression. What is wrong with it is thrown only when that part is visited. */
    static Formula of(Expression expression) {
        return ExpressionLowering.lower(expression);
    }

    /** One reading of formulas. */
    interface Visitor<R> {
        R constant(Constant constant);

        R variable(Variable variable);

        R unary(Unary unary);

        R fold(Fold fold);
    }

    /** A number as it is written. */
    record Constant(Literal source, Value value) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** The value of a param. */
    record Variable(Expression source, Param param) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** A method without arguments, and the same operation with the language's messages for what can go wrong. */
    record Unary(Expression source, Formula operand, String method, UnaryOperator<Value> operation) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unary(this);
        }
    }

    /** Binary operations, applied from left to right. */
    record Fold(Expression source, Formula first, List<Step> steps) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fold(this);
        }
    }

    /** One operation of a {@link Fold}, with its right operand. */
    record Step(Formula operand, String method, BinaryOperator<Value> operation) {}

    /** A part that has no value. It keeps its fault, so that faults are met in the order of evaluation. */
    record Invalid(Expression source, ModelFault fault) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            throw fault;
        }
    }
}
