package org.msn.dsl.internal.codegen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.msn.dsl.internal.generator.DistributionLowering;
import org.msn.dsl.internal.generator.Term;
import org.msn.dsl.internal.msn.DistributionUse;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Table;
import org.msn.dsl.internal.syntax.Comments;
import org.msn.dsl.internal.syntax.Names;

/** Writes terms as Java, with a method for each network and named distribution that they refer to. */
final class TermWriter implements Term.Visitor<Code> {
    /** {@code Map.of} takes no more. */
    private static final int MOST_ENTRIES_IN_A_CALL = 10;

    private final JavaClass target;
    private final FormulaWriter formulas;
    private final JavaNames names;
    private final Map<Object, Code> written = new HashMap<>();

    /** For each method that is being written, the statements before its {@code return}. */
    private final Deque<List<Code>> bodies = new ArrayDeque<>();

    TermWriter(JavaClass target, FormulaWriter formulas, JavaNames names) {
        this.target = target;
        this.formulas = formulas;
        this.names = names;
    }

    /** The statements of a method that returns a term. */
    List<Code> body(Term<?> term) {
        bodies.push(new ArrayList<>());
        Code result = term.accept(this);
        List<Code> body = bodies.pop();
        body.add(Code.format("return %s;", result));
        return body;
    }

    static String describe(String kind, Named thing) {
        return ("The " + kind + " " + Names.write(thing.getName(), false) + ".\n\n" + Comments.above(thing)).strip();
    }

    @Override
    public Code name(Term.Name name) {
        return Code.string(name.named().getName());
    }

    @Override
    public Code nameList(Term.NameList list) {
        return Code.of(JavaText.names(list.named().stream().map(Named::getName).toList()));
    }

    @Override
    public Code field(Term.Field<?> field) {
        return Code.of(target.imported(field.owner()) + "." + field.name());
    }

    @Override
    public Code amount(Term.Amount<?> amount) {
        return formulas.number(amount.formula(), amount.type());
    }

    @Override
    public Code entries(Term.Entries<?, ?> map) {
        List<Code> entries = map.entries().stream()
                .map(entry -> Code.format(
                        "%s, %s",
                        boxed(entry.getKey().accept(this)), entry.getValue().accept(this)))
                .toList();
        if (entries.size() <= MOST_ENTRIES_IN_A_CALL) {
            return Code.call("Map.of", entries);
        }
        return map.source() instanceof Table table
                ? longTable(table, entries)
                : Code.call(
                        "Map.ofEntries",
                        entries.stream()
                                .map(entry -> Code.format("Map.entry(%s)", entry))
                                .toList());
    }

    /** Java boxes a whole number as a {@code Long} only if it is written as one. */
    private static Code boxed(Code key) {
        return key.text().matches("\\d+") ? Code.of(key.text() + "L") : key;
    }

    private Code longTable(Table table, List<Code> rows) {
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

    @Override
    public Code items(Term.Items<?> list) {
        List<Code> items = list.items().stream().map(item -> item.accept(this)).toList();
        if (items.size() <= MOST_ENTRIES_IN_A_CALL) {
            return Code.call("List.of", items);
        }
        String type = "List<" + list.type() + ">";
        List<Code> body = new ArrayList<>(List.of(Code.of(type + " rows = new ArrayList<>();")));
        body.addAll(target.filling(
                type,
                "rows",
                items.stream().map(item -> Code.format("rows.add(%s);", item)).toList()));
        body.add(Code.of("return rows;"));
        return target.method(
                "The items of a long list.",
                type,
                names.of(List.of(list.source(), list.type()), "list", "Items"),
                body);
    }

    @Override
    public Code staticCall(Term.StaticCall<?> call) {
        String callee = call.owner()
                .map(owner -> call.method().equals("new")
                        ? "new " + target.imported(owner) + (owner.getTypeParameters().length > 0 ? "<>" : "")
                        : target.imported(owner) + "." + call.method())
                .orElse(call.method());
        return call(callee, call.arguments());
    }

    @Override
    public Code methodCall(Term.MethodCall<?, ?> call) {
        String method = call.invocation().method();
        return Code.format(
                method.startsWith("with") ? "%s\n        .%s" : "%s.%s",
                call.receiver().accept(this),
                call(method, call.invocation().arguments()));
    }

    private Code call(String callee, List<? extends Term<?>> arguments) {
        return Code.call(
                callee,
                arguments.stream().map(argument -> argument.accept(this)).toList());
    }

    @Override
    public Code filled(Term.Filled<?> filled) {
        List<Code> body = bodies.element();
        body.add(Code.format(
                filled.type() + " " + filled.variable() + " = %s;",
                filled.empty().accept(this)));
        body.addAll(target.filling(
                filled.type(),
                filled.variable(),
                filled.calls().stream()
                        .map(each ->
                                Code.format("%s;", call(filled.variable() + "." + each.method(), each.arguments())))
                        .toList()));
        return Code.of(filled.variable());
    }

    @Override
    public Code shared(Term.Shared<?> shared) {
        return once(shared.key(), () -> shared.definition().get().accept(this));
    }

    @Override
    public Code local(Term.Local<?> local) {
        Code value = local.term().accept(this);
        return value.text().matches("\\w+")
                ? value
                : value.asLocal(local.type(), names.of(local.name(), local.name(), local.type()));
    }

    @Override
    public Code distribution(Term.DistributionReference reference) {
        // From the far end, since a chain of distributions that name each other may be longer than the stack.
        Deque<Term.DistributionReference> chain = new ArrayDeque<>(List.of(reference));
        while (chain.element().declaration().getValue() instanceof DistributionUse use
                && !written.containsKey(chain.element().declaration())) {
            chain.push(DistributionLowering.reference(use.getTarget()));
        }
        chain.forEach(this::method);
        return method(reference).asLocal("Distribution", names.of(reference.declaration()));
    }

    private Code method(Term.DistributionReference reference) {
        NamedDistribution declaration = reference.declaration();
        return once(
                declaration,
                () -> target.method(
                        describe("distribution", declaration),
                        "Distribution",
                        names.of(declaration),
                        body(reference.definition().get())));
    }

    @Override
    public Code network(Term.NetworkReference reference) {
        Network declaration = reference.declaration();
        return once(declaration, () -> {
            // Its params and distributions get their names first. Callers rely on who wins a name that several want.
            List<Code> body = body(reference.definition().get());
            return target.method(describe("network", declaration), "Network", names.of(declaration), body);
        });
    }

    private Code once(Object key, Supplier<Code> write) {
        Code code = written.get(key);
        if (code == null) {
            code = write.get();
            written.put(key, code);
        }
        return code;
    }
}
