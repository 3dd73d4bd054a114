package org.msn.report.internal.formats;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Importance;
import org.msn.engine.Listing;
import org.msn.engine.Probability;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Report;
import org.msn.engine.Result;
import org.msn.engine.Routing;
import org.msn.engine.Throughput;
import org.msn.report.internal.content.Column;

/** Results for programs. Fields may be added; none is ever renamed or removed while the schema is 1. */
public final class JsonReport {
    private static final int SCHEMA = 1;

    /** Up to here, the throughput lists every whole amount; past it, only those that can be the greatest. */
    private static final long MOST_AMOUNTS = 10_000;

    private static final Gson ONE_LINE =
            new GsonBuilder().disableHtmlEscaping().serializeNulls().create();

    private final JsonWriter json;

    private JsonReport(Writer out) {
        json = new JsonWriter(out);
        json.setIndent("  ");
    }

    /** A case that could not be computed has no entry. */
    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        JsonReport report = new JsonReport(out);
        report.json.beginObject().name("schema").value(SCHEMA).name("results").beginArray();
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Computed computed) {
                report.result(computed);
            }
        }
        report.json.endArray().endObject();
        out.write('\n');
    }

    private void result(Outcome.Computed outcome) throws IOException {
        Result result = outcome.result();
        Map<String, Number> parameters = new LinkedHashMap<>();
        outcome.subject().parameters().forEach((name, value) -> parameters.put(name, number(value)));
        json.beginObject();
        field("file", outcome.subject().place().file().toString());
        field("analysis", outcome.subject().analysis());
        field("parameters", parameters);
        field("kind", Column.word(result.kind()));
        field("method", Column.word(result.method()));
        field("seconds", Figures.seconds(result.elapsed()));
        field("reliability", probability(result.reliability()));
        field("unreliability", probability(result.unreliability()));
        if (result.stop().isPresent()) {
            field("stopped", Column.word(result.stop().get().reason()));
            field("explanation", result.stop().get().explanation());
        }
        if (outcome.requirement().isPresent()) {
            field("requirement", Column.word(outcome.requirement().get().verdict()));
        }
        if (!result.shortcomings().isEmpty()) {
            Map<String, String> reasons = new LinkedHashMap<>();
            result.shortcomings().forEach((report, why) -> reasons.put(ReportWords.of(report), why));
            field("incomplete", reasons);
        }
        listing(Report.PATHS, result.paths());
        listing(Report.CUTS, result.cuts());
        listing(Report.DMPS, result.dmps());
        listing(Report.DMCS, result.dmcs());
        otherReports(outcome);
        json.endObject();
    }

    private <T> void listing(Report report, Optional<Listing<T>> listing) throws IOException {
        if (listing.isPresent()) {
            json.name(ReportWords.of(report));
            lines(listing.get().items());
        }
    }

    private void otherReports(Outcome.Computed outcome) throws IOException {
        Result result = outcome.result();
        if (result.importance().isPresent()) {
            json.name("importance").beginObject();
            int rank = 1;
            for (Importance each : result.importance().get()) {
                field(each.component(), importance(each, rank++));
            }
            json.endObject();
        }
        if (result.throughput().isPresent()) {
            json.name("throughput")
                    .beginObject()
                    .name("mean")
                    .value(result.throughput().get().mean());
            fields("atLeast", atLeast(result.throughput().get()));
            json.endObject();
        }
        if (result.routing().isPresent()) {
            json.name("routing")
                    .beginObject()
                    .name("probability")
                    .value(result.routing().get().probability())
                    .name("routes");
            lines(result.routing().get().routes().stream()
                    .map(route -> route(route, outcome.question()))
                    .toList());
            json.endObject();
        }
        if (result.currents().isPresent()) {
            fields("currents", result.currents().get());
        }
    }

    private void field(String name, Object value) throws IOException {
        json.name(name).jsonValue(ONE_LINE.toJson(value));
    }

    private void fields(String name, Map<?, ?> values) throws IOException {
        json.name(name).beginObject();
        for (Map.Entry<?, ?> entry : values.entrySet()) {
            field(entry.getKey().toString(), entry.getValue());
        }
        json.endObject();
    }

    private void lines(List<?> items) throws IOException {
        json.beginArray();
        for (Object item : items) {
            json.jsonValue(ONE_LINE.toJson(item));
        }
        json.endArray();
    }

    private static JsonObject probability(Probability probability) {
        JsonObject object = new JsonObject();
        object.addProperty("value", probability.value());
        object.addProperty("lower", probability.lower());
        object.addProperty("upper", probability.upper());
        return object;
    }

    private static JsonObject importance(Importance importance, int rank) {
        JsonObject object = new JsonObject();
        object.addProperty("rank", rank);
        object.addProperty("best", importance.best());
        object.addProperty("worst", importance.worst());
        object.addProperty("birnbaum", importance.birnbaum());
        object.addProperty("improvementPotential", importance.improvementPotential());
        object.addProperty("criticality", orNull(importance.criticality()));
        object.addProperty("riskAchievementWorth", orNull(importance.riskAchievementWorth()));
        object.addProperty("riskReductionWorth", orNull(importance.riskReductionWorth()));
        return object;
    }

    private static Map<Long, Double> atLeast(Throughput throughput) {
        Map<Long, Double> amounts = new TreeMap<>(throughput.steps());
        if (!amounts.isEmpty() && throughput.steps().lastKey() <= MOST_AMOUNTS) {
            LongStream.rangeClosed(1, throughput.steps().lastKey())
                    .forEach(amount -> amounts.put(amount, throughput.atLeast(amount)));
        }
        return amounts;
    }

    private static JsonObject route(Routing.Route route, Question question) {
        JsonArray legs = new JsonArray();
        for (Routing.Leg leg : route.legs()) {
            JsonObject object = new JsonObject();
            object.addProperty("arc", leg.arc());
            object.addProperty("from", leg.from());
            object.addProperty("to", leg.to());
            object.addProperty("units", leg.units());
            legs.add(object);
        }
        JsonObject object = new JsonObject();
        object.addProperty("demand", question.demands().indexOf(route.demand()) + 1);
        object.addProperty("commodity", route.demand().commodity().orElse(null));
        object.addProperty("amount", route.demand().amount());
        object.add("legs", legs);
        return object;
    }

    private static @Nullable Double orNull(OptionalDouble ratio) {
        return ratio.isPresent() ? Double.valueOf(ratio.getAsDouble()) : null;
    }

    static Number number(Rational value) {
        return value.isWhole() && value.numerator().bitLength() < Long.SIZE
                ? value.numerator()
                : value.toDecimal(new MathContext(17));
    }
}
