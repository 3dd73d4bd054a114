package org.msn.dsl.internal.syntax;

import java.util.Iterator;

/** Gives tokens one by one, and says how to take up the reading later at the same place. */
public interface TokenReader extends Iterator<Token> {
    /** The state after the tokens that have been given. */
    GrammarState state();
}
