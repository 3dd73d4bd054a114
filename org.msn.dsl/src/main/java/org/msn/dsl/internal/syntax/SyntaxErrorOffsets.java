package org.msn.dsl.internal.syntax;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Records the token at which the parser failed. The node to which Xtext attaches an error is often another. */
public class SyntaxErrorOffsets extends SyntaxErrorMessageProvider {
    static final int END_OF_TEXT = Integer.MAX_VALUE;

    private static final String CODE = "offset";

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException cause = context.getRecognitionException();
        if (cause == null || !(cause.token instanceof CommonToken token)) {
            return super.getSyntaxErrorMessage(context);
        }
        int offset = token.getType() == CommonToken.EOF ? END_OF_TEXT : token.getStartIndex();
        return new SyntaxErrorMessage(context.getDefaultMessage(), CODE, new String[] {Integer.toString(offset)});
    }

    static OptionalInt first(IParseResult result) {
        IntStream.Builder offsets = IntStream.builder();
        for (INode node : result.getSyntaxErrors()) {
            SyntaxErrorMessage error = node.getSyntaxErrorMessage();
            offsets.add(
                    CODE.equals(error.getIssueCode()) ? Integer.parseInt(error.getIssueData()[0]) : node.getOffset());
        }
        return offsets.build().min();
    }
}
