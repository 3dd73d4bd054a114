package org.msn.dsl.internal.codegen;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.ParamUse;
import org.msn.dsl.internal.msn.Sweep;
import org.msn.dsl.internal.scoping.FileScope;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.values.Sweeps;

/** Which params of a model are variables in its Java code. The others stand there as their values. */
final class ParamVariables {
    /** A Java method takes at most 255 arguments. */
    static final int MOST = 200;

    private final Map<Param, Integer> places = new HashMap<>();
    private final Map<Param, List<Param>> uses = new HashMap<>();

    ParamVariables(MsnResource file) {
        List<Param> all = FileScope.of(file.model()).names(MsnPackage.Literals.PARAM).all().stream()
                .map(Param.class::cast)
                .toList();
        for (Param param : all) {
            uses.put(
                    param,
                    EcoreUtil2.getAllContentsOfType(param, ParamUse.class).stream()
                            .map(ParamUse::getParam)
                            .toList());
        }
        Set<Param> chosen = all.size() <= MOST ? Set.copyOf(all) : varyingAndDependents(file);
        all.stream().filter(chosen::contains).forEach(param -> places.put(param, places.size()));
    }

    private Set<Param> varyingAndDependents(MsnResource file) {
        MutableGraph<Param> usedBy = GraphBuilder.directed().build();
        uses.keySet().forEach(usedBy::addNode);
        uses.forEach((param, used) -> used.forEach(each -> usedBy.putEdge(each, param)));
        List<Param> swept = file.declarations(Analysis.class).stream()
                .flatMap(analysis -> Sweeps.of(analysis).stream())
                .map(Sweep::getParam)
                .toList();
        List<Param> random =
                uses.keySet().stream().filter(param -> param.getValue() == null).toList();
        return Sets.newHashSet(Traverser.forGraph(usedBy).breadthFirst(Iterables.concat(swept, random)));
    }

    int count() {
        return places.size();
    }

    boolean contains(Param param) {
        return places.containsKey(param);
    }

    /** Tells whether a param follows from other variables, or from a draw. */
    boolean isDerived(Param param) {
        return param.getValue() == null || usedBy(param).findAny().isPresent();
    }

    private Stream<Param> usedBy(Param param) {
        return uses.getOrDefault(param, List.of()).stream().filter(this::contains);
    }

    List<Param> inOrderOfDeclaration(Collection<Param> params) {
        return params.stream()
                .sorted(Comparator.comparing(param -> places.getOrDefault(param, 0)))
                .toList();
    }

    /** Some params and all that they follow from, each after those that it uses. A param that is given uses none. */
    List<Param> closure(Collection<Param> params, Predicate<Param> given) {
        SuccessorsFunction<Param> needs =
                param -> given.test(param) ? List.of() : usedBy(param).toList();
        return Lists.newArrayList(Traverser.forGraph(needs).depthFirstPostOrder(inOrderOfDeclaration(params)));
    }
}
