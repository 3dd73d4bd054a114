package org.msn.report.internal.content;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.DesignPoint;
import org.msn.engine.Listing;
import org.msn.engine.Rational;
import org.msn.engine.Result;
import org.msn.report.internal.picture.Charts;
import org.msn.report.internal.picture.TradeoffChart;

/** Describes the designs that are more reliable than all cheaper ones. */
final class TradeoffReport {
    private static final List<Field<DesignPoint>> FIELDS = List.of(
            Field.textOnly("Price", point -> Value.show(point.price())),
            Field.textOnly("Unreliability", TradeoffReport::unreliability),
            Field.textOnly(
                    "Options", point -> point.options().isEmpty() ? "(none)" : DesignReport.options(point.options())));

    private TradeoffReport() {}

    static ReportDescription of(String key, Listing<DesignPoint> listing, Outcome.Computed outcome) {
        List<DesignPoint> points = listing.items();
        String count = Provenance.count(points.size(), "design");
        Optional<Double> allowed = outcome.requirement()
                .map(required -> Rational.ONE.minus(required.reliability()).toDouble());
        return new ReportDescription(
                        "Alternatives",
                        listing.complete()
                                ? "Price against unreliability: " + count + " that no cheaper one equals"
                                : "An INCOMPLETE list of " + count + ": better ones may be missing",
                        ReportTable.of(points, FIELDS, point -> List.of()).withDesigns(points),
                        new ReportData(key, () -> Lists.transform(points, TradeoffReport::data), 1))
                .with(new ReportChart(
                        "Tradeoff",
                        "Price against unreliability",
                        Charts.HEIGHT_ON_PAGE,
                        (width, height) -> TradeoffChart.of(
                                points,
                                allowed,
                                point -> String.join(";  ", Field.texts(FIELDS, point)),
                                width,
                                height)));
    }

    /** The designs of one search may differ in their kind, so each figure says its own. */
    static String unreliability(DesignPoint point) {
        return (point.kind() == Result.Kind.ESTIMATE ? "probably " : "") + Figures.unreliability(point.unreliability());
    }

    static Map<String, Object> data(DesignPoint point) {
        return ImmutableMap.of(
                "price", Amounts.value(point.price()),
                "kind", ResultColumn.word(point.kind()),
                "unreliability", ReportData.figure(point.unreliability()),
                "options", point.options());
    }
}
