package org.msn.dsl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.msn.dsl.internal.ide.Highlighting.Run;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.syntax.GrammarState;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.TokenReader;
import org.msn.dsl.internal.syntax.Tokens;

/**
 * The {@link Highlighting} of a text that is being edited, by incremental lexing. The text is kept in blocks, each with
 * the state at its start. After an edit, lexing starts a block before it, and stops at the first block after it that
 * is reached in the state that it had.
 */
public final class HighlightedText {
    private static final int TOKENS_IN_A_BLOCK = 32;

    private String text = "";
    private final List<Block> blocks =
            new ArrayList<>(List.of(new Block(0, new Context(GrammarState.initial(), false))));

    /** All that the styles from some token on need to know of those before it. */
    private record Context(GrammarState grammar, boolean inReport) {}

    /** It starts at a token that follows white space, and that is no comment. Its runs count from there. */
    private static final class Block {
        private int start;
        private final Context context;
        private final List<Run> runs = new ArrayList<>();

        Block(int start, Context context) {
            this.start = start;
            this.context = context;
        }
    }

    /** Takes the text as it is now. Returns the part that was lexed, outside which no style has changed. */
    public Span update(String next) {
        int shorter = Math.min(text.length(), next.length());
        int head = 0;
        while (head < shorter && text.charAt(head) == next.charAt(head)) {
            head++;
        }
        if (head == text.length() && head == next.length()) {
            return new Span(0, 0);
        }
        int tail = 0;
        while (tail < shorter - head
                && text.charAt(text.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
            tail++;
        }
        int shift = next.length() - text.length();
        int unchanged = next.length() - tail;
        text = next;
        // The style of a block's last token depends on the first token of the next.
        return lexFrom(Math.max(0, blockAt(head) - 1), offset -> offset < unchanged ? -1 : offset - shift, shift);
    }

    /** The runs that overlap a part of the text. */
    public List<Run> runs(Span part) {
        List<Run> runs = new ArrayList<>();
        for (Block block : blocks.subList(blockAt(part.offset()), blockAt(part.end()) + 1)) {
            for (Run run : block.runs) {
                Span span =
                        new Span(block.start + run.span().offset(), run.span().length());
                if (span.end() > part.offset() && span.offset() < part.end()) {
                    runs.add(new Run(span, run.style()));
                }
            }
        }
        return runs;
    }

    /** The function gives the offset that a character had in the old text, or -1 if it is not after the edit. */
    private Span lexFrom(int first, IntUnaryOperator oldOffset, int shift) {
        int start = blocks.get(first).start;
        Block block = new Block(start, blocks.get(first).context);
        List<Block> fresh = new ArrayList<>(List.of(block));
        TokenReader tokens = Tokens.resume(text.substring(start), block.context.grammar());
        boolean inReport = block.context.inReport();
        int count = 0;
        Token token = nextWord(tokens);
        while (token.kind() != Token.Kind.END) {
            inReport = Highlighting.isInReport(token, inReport);
            Context after = new Context(tokens.state(), inReport);
            Token next = nextWord(tokens);
            Span span =
                    new Span(start + token.offset() - block.start, token.text().length());
            List<Run> runs = block.runs;
            Highlighting.style(token, next, inReport).ifPresent(style -> runs.add(new Run(span, style)));
            count++;
            if (!token.touches(next) && !next.isHidden() && next.kind() != Token.Kind.END) {
                int offset = start + next.offset();
                int old = blockAt(oldOffset.applyAsInt(offset));
                if (old > first
                        && blocks.get(old).start == oldOffset.applyAsInt(offset)
                        && blocks.get(old).context.equals(after)) {
                    blocks.subList(old, blocks.size()).forEach(kept -> kept.start += shift);
                    replace(first, old, fresh);
                    return Span.between(start, offset);
                }
                if (count >= TOKENS_IN_A_BLOCK) {
                    block = new Block(offset, after);
                    fresh.add(block);
                    count = 0;
                }
            }
            token = next;
        }
        replace(first, blocks.size(), fresh);
        return Span.between(start, text.length());
    }

    private static Token nextWord(TokenReader tokens) {
        Token token = tokens.next();
        return token.kind() == Token.Kind.SPACE ? nextWord(tokens) : token;
    }

    private void replace(int from, int to, List<Block> fresh) {
        blocks.subList(from, to).clear();
        blocks.addAll(from, fresh);
    }

    /** The index of the last block that starts at or before an offset, or else of the first. */
    private int blockAt(int offset) {
        int low = 0;
        int high = blocks.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (blocks.get(middle).start <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
