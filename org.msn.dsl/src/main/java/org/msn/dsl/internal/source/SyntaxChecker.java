package org.msn.dsl.internal.source;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.msn.dsl.internal.problems.Finding;

/** Finds the syntax errors of a text, in the modeller's words. */
public interface SyntaxChecker {
    /** The reason, if there is one, why a text must not be given to the parser. */
    Optional<Finding> refusal(String text);

    /** The errors of a text that has been parsed. */
    List<Finding> explain(SourceText source, IParseResult result);
}
