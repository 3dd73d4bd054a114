package org.msn.dsl.internal.syntax;

import java.util.Arrays;
import java.util.List;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.msn.dsl.internal.model.AttributeKind;
import org.msn.dsl.internal.model.ClauseKind;
import org.msn.dsl.internal.model.DeclarationKind;
import org.msn.dsl.internal.model.EffectKind;
import org.msn.dsl.internal.model.MemberKind;
import org.msn.dsl.internal.model.Statement;

/** The keywords by their roles. A word counts as one only where its token has the kind of a keyword. */
public final class Keywords {
    static final List<String> DECLARATIONS = of(DeclarationKind.values());
    static final List<String> MEMBERS = of(MemberKind.values());
    static final List<String> ATTRIBUTES = of(AttributeKind.values());
    static final List<String> CLAUSES = of(ClauseKind.values());

    private static final List<String> EFFECTS = of(EffectKind.values());

    private Keywords() {}

    private static List<String> of(Statement[] kinds) {
        return Arrays.stream(kinds).map(Statement::keyword).toList();
    }

    /** Tells whether a word is a keyword in some places and a name in others. */
    public static boolean isContextual(String word) {
        return TokenAutomaton.ofLanguage().isContextual(word);
    }

    /** Tells whether a keyword of the grammar is only there to let its word be a name. */
    public static boolean standsForName(Keyword keyword) {
        return TokenAutomaton.IDENTIFIER_RULES.contains(
                GrammarUtil.containingRule(keyword).getName());
    }

    public static boolean startsStatement(Token token) {
        return isAmong(token, MEMBERS) || isAmong(token, CLAUSES) || startsDeclaration(token);
    }

    public static boolean startsAttribute(Token token) {
        return isAmong(token, ATTRIBUTES);
    }

    public static boolean startsEffect(Token token) {
        return isAmong(token, EFFECTS);
    }

    static boolean startsDeclaration(Token token) {
        return isAmong(token, DECLARATIONS);
    }

    private static boolean isAmong(Token token, List<String> keywords) {
        return token.kind() == Token.Kind.KEYWORD && keywords.contains(token.text());
    }
}
