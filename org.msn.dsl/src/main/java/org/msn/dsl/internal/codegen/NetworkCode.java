package org.msn.dsl.internal.codegen;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.Arc;
import org.msn.dsl.internal.msn.Capacity;
import org.msn.dsl.internal.msn.Component;
import org.msn.dsl.internal.msn.Cost;
import org.msn.dsl.internal.msn.Defaults;
import org.msn.dsl.internal.msn.Deterioration;
import org.msn.dsl.internal.msn.Distribution;
import org.msn.dsl.internal.msn.DistributionUse;
import org.msn.dsl.internal.msn.Expression;
import org.msn.dsl.internal.msn.Form;
import org.msn.dsl.internal.msn.Hazard;
import org.msn.dsl.internal.msn.Lead;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Node;
import org.msn.dsl.internal.msn.Nodes;
import org.msn.dsl.internal.msn.Rate;
import org.msn.dsl.internal.msn.Row;
import org.msn.dsl.internal.msn.Table;
import org.msn.dsl.internal.msn.Weight;
import org.msn.dsl.internal.scoping.FileScope;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.syntax.Comments;
import org.msn.dsl.internal.syntax.Names;

/** Writes a method for each network and named distribution that is asked for. */
final class NetworkCode {
    /** {@code Map.of} takes no more. */
    private static final int MOST_ROWS_IN_A_CALL = 10;

    private final JavaClass target;
    private final Expressions expressions;
    private final JavaNames names;
    private final Map<EObject, Code> calls = new HashMap<>();

    NetworkCode(JavaClass target, Expressions expressions, JavaNames names) {
        this.target = target;
        this.expressions = expressions;
        this.names = names;
    }

    /** Returns a call that builds a network. */
    Code network(Network network) {
        return once(network, () -> {
            NetworkScope scope = NetworkScope.of(network);
            List<Code> members = new ArrayList<>(nodes(scope));
            scope.arcs().forEach(arc -> members.add(arc(arc, scope)));
            scope.hazards().forEach(hazard -> members.add(hazard(hazard)));
            List<Code> body = new ArrayList<>(List.of(Code.of("Network.Builder network = Network.builder();")));
            body.addAll(target.filling("Network.Builder", "network", members));
            body.add(Code.of("return network.build();"));
            return target.method(describe("network", network), "Network", names.of(network), body);
        });
    }

    static String describe(String kind, Named thing) {
        return ("The " + kind + " " + Names.write(thing.getName(), false) + ".\n\n" + Comments.above(thing)).strip();
    }

    private Code once(EObject thing, Supplier<Code> write) {
        Code call = calls.get(thing);
        if (call == null) {
            call = write.get();
            calls.put(thing, call);
        }
        return call;
    }

    private List<Code> nodes(NetworkScope scope) {
        List<Code> statements = new ArrayList<>();
        for (Nodes group : scope.nodes().stream()
                .map(node -> (Nodes) node.eContainer())
                .distinct()
                .toList()) {
            if (group.getAttributes().isEmpty()) {
                Lists.partition(group.getItems(), 10)
                        .forEach(some -> statements.add(Code.format(
                                "%s;",
                                Code.call(
                                        "network.nodes",
                                        some.stream()
                                                .map(node -> Code.string(node.getName()))
                                                .toList()))));
            } else {
                for (Node node : group.getItems()) {
                    Code named = Code.format("Node.named(%s)", Code.string(node.getName()));
                    Code limited = scope.attribute(node, Capacity.class)
                            .map(capacity -> Code.format(
                                    "%s\n        .withCapacity(%s)", named, distribution(capacity.getValue())))
                            .orElse(named);
                    statements.add(add(limited, node, scope));
                }
            }
        }
        return statements;
    }

    private Code arc(Arc arc, NetworkScope scope) {
        Capacity capacity = scope.attribute(arc, Capacity.class).orElseThrow();
        Code distribution = distribution(capacity.getValue());
        if (capacity.eContainer() instanceof Defaults && !distribution.text().matches("\\w+")) {
            distribution = distribution.asLocal(
                    "Distribution", names.of("default capacity", "default capacity", "Distribution"));
        }
        return add(
                Code.format(
                        arc.isDirected() ? "Arc.directed(%s, %s, %s, %s)" : "Arc.undirected(%s, %s, %s, %s)",
                        Code.string(arc.getName()),
                        Code.string(arc.getTail().getName()),
                        Code.string(arc.getHead().getName()),
                        distribution),
                arc,
                scope);
    }

    private Code add(Code made, Component component, NetworkScope scope) {
        List<Code> parts = new ArrayList<>(List.of(made));
        scope.attribute(component, Weight.class)
                .ifPresent(weight -> parts.add(Code.format(".withWeight(%s)", rate(weight))));
        scope.attribute(component, Cost.class).ifPresent(cost -> parts.add(Code.format(".withCost(%s)", rate(cost))));
        scope.attribute(component, Lead.class)
                .ifPresent(lead -> parts.add(Code.format(".withLead(%s)", expressions.rational(lead.getValue()))));
        scope.attribute(component, Deterioration.class)
                .ifPresent(loss -> parts.add(Code.format(
                        loss.isKeeps() ? ".withKeeps(%s)" : ".withKeeps(Rational.ONE.minus(%s))",
                        expressions.rational(loss.getShare()))));
        return Code.made(
                parts.stream().map(Code::text).collect(Collectors.joining("\n        ", "network.add(", ");")), parts);
    }

    private Code hazard(Hazard hazard) {
        return Code.format(
                "network.add(new Hazard(%s, %s, %s));",
                Code.string(hazard.getName()),
                expressions.probability(hazard.getProbability()),
                Code.of(JavaText.names(
                        hazard.getComponents().stream().map(Named::getName).toList())));
    }

    /** A demand may name no commodity only if all have the same rate, so any of those will do for it. */
    private Code rate(Rate rate) {
        if (rate.getAll() != null) {
            return Code.format("Rate.uniform(%s)", expressions.rational(rate.getAll()));
        }
        List<Code> entries = rate.getEach().stream()
                .map(each -> Code.format(
                        "%s, %s", Code.string(each.getCommodity().getName()), expressions.rational(each.getValue())))
                .toList();
        boolean listsAll = entries.size()
                == FileScope.of(rate).names(MsnPackage.Literals.COMMODITY).all().size();
        Code usual = Code.of(rate instanceof Weight ? "Rational.ONE" : "Rational.ZERO");
        return Code.format(
                "new Rate(%s, %s)",
                map(entries),
                listsAll ? expressions.rational(rate.getEach().get(0).getValue()) : usual);
    }

    private static Code map(List<Code> entries) {
        return entries.size() <= MOST_ROWS_IN_A_CALL
                ? Code.call("Map.of", entries)
                : Code.call(
                        "Map.ofEntries",
                        entries.stream()
                                .map(entry -> Code.format("Map.entry(%s)", entry))
                                .toList());
    }

    private Code distribution(Distribution written) {
        Code plain;
        if (written instanceof Table table) {
            plain = table(table);
        } else if (written instanceof DistributionUse use) {
            plain = named(use.getTarget()).asLocal("Distribution", names.of(use.getTarget()));
        } else {
            Form form = (Form) written;
            Expression size = form.getArguments().get(0);
            List<Code> arguments = new ArrayList<>(
                    List.of(form.getForm().equals("binomial") ? expressions.count(size) : expressions.whole(size)));
            form.getArguments().stream().skip(1).map(expressions::probability).forEach(arguments::add);
            plain = Code.call("Distribution." + form.getForm(), arguments);
        }
        return written.getUnit() == null
                ? plain
                : Code.format("%s.times(%s)", plain, expressions.whole(written.getUnit()));
    }

    private Code named(NamedDistribution declaration) {
        // From the far end, since a chain of distributions that name each other may be longer than the stack.
        Deque<NamedDistribution> chain = new ArrayDeque<>(List.of(declaration));
        while (chain.element().getValue() instanceof DistributionUse use && !calls.containsKey(chain.element())) {
            chain.push(use.getTarget());
        }
        return chain.stream()
                .map(each -> once(
                        each,
                        () -> target.method(
                                describe("distribution", each),
                                "Distribution",
                                names.of(each),
                                List.of(Code.format("return %s;", distribution(each.getValue()))))))
                .toList()
                .get(chain.size() - 1);
    }

    private Code table(Table table) {
        Code rows = once(table, () -> rows(table));
        return table.getRows().stream()
                .filter(Row::isRest)
                .findFirst()
                .map(rest -> Code.format("withRest(%s, %s)", expressions.whole(rest.getCapacity()), rows))
                .orElseGet(() ->
                        Code.format(table.isNormalized() ? "Distribution.normalized(%s)" : "summingToOne(%s)", rows));
    }

    private Code rows(Table table) {
        List<Code> rows = table.getRows().stream()
                .filter(row -> !row.isRest())
                .map(row -> Code.format(
                        "%s, %s",
                        expressions.boxed(row.getCapacity()),
                        table.isNormalized()
                                ? expressions.rational(row.getProbability())
                                : expressions.probability(row.getProbability())))
                .toList();
        if (rows.size() <= MOST_ROWS_IN_A_CALL) {
            return map(rows);
        }
        List<Code> body = new ArrayList<>(List.of(Code.of("Map<Long, Rational> rows = new HashMap<>();")));
        body.addAll(target.filling(
                "Map<Long, Rational>",
                "rows",
                rows.stream()
                        .map(row -> Code.format("rows.merge(%s, Rational::plus);", row))
                        .toList()));
        body.add(Code.of("return rows;"));
        return target.method(
                "The rows of a long table.", "Map<Long, Rational>", names.of(table, "table", "Rows"), body);
    }
}
