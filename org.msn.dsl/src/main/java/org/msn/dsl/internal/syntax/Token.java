package org.msn.dsl.internal.syntax;

import org.msn.dsl.internal.msn.Direction;
import org.msn.dsl.internal.problems.Span;

/** One token of a text. */
public record Token(Kind kind, String text, int offset) {
    /** The sorts of token that messages and colours tell apart. */
    public enum Kind {
        KEYWORD,
        SYMBOL,
        NAME,
        QUOTED,
        NUMBER,
        COMMENT,
        SPACE,
        /** Text that the language has no use for, such as a quote that is never closed. */
        STRAY,
        END
    }

    public int end() {
        return offset + text.length();
    }

    public Span span() {
        return new Span(offset, text.length());
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    public boolean isHidden() {
        return kind == Kind.SPACE || kind == Kind.COMMENT;
    }

    /** Tells whether a '-' after this token subtracts, rather than being a sign. */
    public boolean endsOperand() {
        return kind == Kind.NAME || kind == Kind.QUOTED || kind == Kind.NUMBER || is(")") || is("%");
    }

    /** Tells whether this can stand between the ends of an arc. */
    public boolean isArrow() {
        return kind == Kind.SYMBOL && Direction.get(text) != null;
    }

    public boolean touches(Token next) {
        return end() == next.offset;
    }
}
