package org.msn.dsl.internal.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Probability;
import org.msn.engine.Rational;
import org.msn.engine.Result;

/** Results for programs. Fields may be added; none is ever renamed or removed while the schema is 1. */
public final class JsonReport {
    private static final int SCHEMA = 1;

    private JsonReport() {}

    /** A case that could not be computed has no entry. */
    public static String of(List<Outcome> outcomes) {
        JsonArray results = new JsonArray();
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Computed computed) {
                results.add(result(computed));
            }
        }
        JsonObject report = new JsonObject();
        report.addProperty("schema", SCHEMA);
        report.add("results", results);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .serializeNulls()
                        .create()
                        .toJson(report) + "\n";
    }

    private static JsonObject result(Outcome.Computed outcome) {
        Result result = outcome.result();
        JsonObject parameters = new JsonObject();
        outcome.subject().parameters().forEach((name, value) -> parameters.addProperty(name, number(value)));

        JsonObject json = new JsonObject();
        json.addProperty("file", outcome.subject().place().file().toString());
        json.addProperty("analysis", outcome.subject().analysis());
        json.add("parameters", parameters);
        json.addProperty("kind", Column.word(result.kind()));
        json.addProperty("method", Column.word(result.method()));
        json.addProperty("seconds", BigDecimal.valueOf(result.elapsed().toNanos() / 1000, 6));
        json.add("reliability", probability(result.reliability()));
        json.add("unreliability", probability(result.unreliability()));
        outcome.requirement().ifPresent(required -> json.addProperty("requirement", Column.word(required.verdict())));
        return json;
    }

    private static JsonObject probability(Probability probability) {
        JsonObject json = new JsonObject();
        json.addProperty("value", probability.value());
        json.addProperty("lower", probability.lower());
        json.addProperty("upper", probability.upper());
        return json;
    }

    private static Number number(Rational value) {
        return value.isWhole() && value.numerator().bitLength() < Long.SIZE
                ? value.numerator()
                : value.toDecimal(new MathContext(17));
    }
}
