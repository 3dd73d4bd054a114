package org.msn.dsl.internal.model;

/** A construct that starts with a keyword of its own. */
public interface Statement extends Construct {
    String keyword();
}
