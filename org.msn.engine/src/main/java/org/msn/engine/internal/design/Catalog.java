package org.msn.engine.internal.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.msn.engine.Option;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.internal.graph.Groups;

/** The options of a question by numbers, with their prices and their targets. It is the same at every draw. */
final class Catalog {
    private final List<Option> options;
    private final Selection taken;
    private final List<String> targets;
    private final Map<String, Integer> targetNumbers = new HashMap<>();
    private final int[][] optionsOn;
    private final int[][] rivals;
    private final double[] prices;

    Catalog(Question question) {
        options = question.network().options();
        taken = new Selection(options.stream()
                .mapToInt(option -> question.taken().getOrDefault(option.name(), 0))
                .toArray());
        targets = options.stream()
                .flatMap(option -> option.targets().stream())
                .distinct()
                .toList();
        targets.forEach(name -> targetNumbers.put(name, targetNumbers.size()));
        optionsOn = Groups.of(targets.size(), options.size(), this::targetsOf);
        rivals = all().mapToObj(option -> targetsOf(option)
                        .flatMap(target -> Arrays.stream(optionsOn[target]))
                        .distinct()
                        .filter(other -> option(option).excludes(option(other)))
                        .toArray())
                .toArray(int[][]::new);
        prices = options.stream()
                .mapToDouble(option -> option.price().toDouble())
                .toArray();
    }

    int size() {
        return options.size();
    }

    IntStream all() {
        return IntStream.range(0, size());
    }

    Option option(int option) {
        return options.get(option);
    }

    boolean sets(int option) {
        return option(option).effect() == Option.Effect.SETS;
    }

    /** The names of the components and hazards that some option changes. */
    List<String> targets() {
        return targets;
    }

    /** The number of a target, or -1 if no option changes it. */
    int target(String name) {
        return targetNumbers.getOrDefault(name, -1);
    }

    IntStream targetsOf(int option) {
        return option(option).targets().stream().mapToInt(this::target);
    }

    int[] optionsOn(int target) {
        return optionsOn[target];
    }

    /** The options that cannot be bought together with one. */
    IntStream rivalsOf(int option) {
        return Arrays.stream(rivals[option]);
    }

    /** What is bought in any case. */
    Selection taken() {
        return taken;
    }

    /** The most copies that can be had beside what is taken. */
    int most(int option) {
        return rivalsOf(option).anyMatch(rival -> taken.copies(rival) > 0)
                ? 0
                : option(option).maxCopies();
    }

    /** No fewer than there are designs. */
    double designs() {
        return all().mapToDouble(option -> most(option) - taken.copies(option) + 1)
                .reduce(1, (one, other) -> one * other);
    }

    /** A design with one more copy of an option, and without the options that this excludes. */
    Selection withAnother(Selection design, int option) {
        Selection more = design.with(option, design.copies(option) + 1);
        for (int rival : rivals[option]) {
            more = more.with(rival, 0);
        }
        return more;
    }

    double roundedPrice(int option) {
        return prices[option];
    }

    Rational price(Selection design) {
        return price(design::copies);
    }

    private Rational price(IntUnaryOperator copies) {
        return all().filter(option -> copies.applyAsInt(option) > 0)
                .mapToObj(option -> option(option).price().times(Rational.of(copies.applyAsInt(option))))
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** No design costs more. */
    Rational priceOfAll() {
        return price(this::most);
    }

    /** A number above 0 of which the price of every design is a multiple. */
    Rational priceStep() {
        Rational step = options.stream()
                .map(Option::price)
                .reduce(
                        Rational.ZERO,
                        (one, other) -> Rational.of(
                                one.numerator()
                                        .multiply(other.denominator())
                                        .gcd(other.numerator().multiply(one.denominator())),
                                one.denominator().multiply(other.denominator())));
        return step.signum() > 0 ? step : Rational.ONE;
    }

    Map<String, Integer> byName(Selection design) {
        Map<String, Integer> copies = new LinkedHashMap<>();
        all().filter(option -> design.copies(option) > 0)
                .forEach(option -> copies.put(option(option).name(), design.copies(option)));
        return copies;
    }
}
