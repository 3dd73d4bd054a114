package org.msn.dsl.internal.model;

import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Commodities;
import org.msn.dsl.internal.msn.Declaration;
import org.msn.dsl.internal.msn.Import;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.RandomDeclaration;

/** What a file may hold, in the order in which messages list them. */
public enum DeclarationKind implements Statement {
    NETWORK(Network.class, "network"),
    ANALYSIS(Analysis.class, "analysis"),
    PARAM(Param.class, "param"),
    RANDOM(RandomDeclaration.class, "random"),
    DISTRIBUTION(NamedDistribution.class, "distribution"),
    COMMODITIES(Commodities.class, "commodity"),
    IMPORT(Import.class, "import");

    private final Class<? extends Declaration> type;
    private final String keyword;

    DeclarationKind(Class<? extends Declaration> type, String keyword) {
        this.type = type;
        this.keyword = keyword;
    }

    /**
     * The kind of an object.
     *
     * @throws IllegalArgumentException if it has no constant here
     */
    public static DeclarationKind of(Declaration object) {
        return Construct.of(object, values());
    }

    @Override
    public Class<? extends Declaration> type() {
        return type;
    }

    @Override
    public String keyword() {
        return keyword;
    }
}
