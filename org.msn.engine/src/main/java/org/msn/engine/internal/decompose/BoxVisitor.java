package org.msn.engine.internal.decompose;

/** Takes boxes of states, each as its two corners, which it must not change. */
public interface BoxVisitor {
    BoxVisitor NONE = (low, high) -> {};

    void visit(char[] low, char[] high);
}
