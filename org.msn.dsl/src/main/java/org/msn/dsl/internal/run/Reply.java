package org.msn.dsl.internal.run;

import org.msn.engine.Question;
import org.msn.engine.Result;

/** What the engine made of a question. It holds nothing of a model, and so outlives the text that asked. */
public sealed interface Reply {
    /** A result, of any kind. */
    record Solved(Result result) implements Reply {}

    /** No result, because of a part of the question. */
    record Refused(Question.Part part, String reason) implements Reply {}
}
