package org.msn.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A question whose probabilities are still known exactly, for the tests to work out by other means. */
record Specimen(Question question, Map<String, Map<Long, Rational>> tables) {
    Network network() {
        return question.network();
    }

    List<Element> elements() {
        return Stream.<Element>concat(network().arcs().stream(), network().nodes().stream())
                .toList();
    }

    Specimen asking(Question other) {
        return new Specimen(other, tables);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Element element : elements()) {
            text.append("%n%s %s weight %s cost %s lead %s%s"
                    .formatted(
                            element,
                            tables.get(element.name()),
                            element.weight(),
                            element.cost(),
                            element.lead(),
                            element instanceof Arc arc ? " keeps " + arc.keeps() : ""));
        }
        return text
                + "%n%s%n%s budget %s within %s"
                        .formatted(network().hazards(), question.demands(), question.budget(), question.timeLimit());
    }
}
