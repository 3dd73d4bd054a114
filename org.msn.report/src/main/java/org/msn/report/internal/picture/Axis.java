package org.msn.report.internal.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.Rational;

/** The range of one side of a chart, widened to round numbers, with its ticks. */
final class Axis {
    private final boolean logarithmic;
    private final double low;
    private final double high;
    private final Map<Double, String> ticks = new LinkedHashMap<>();

    private Axis(boolean logarithmic, double low, double high) {
        this.logarithmic = logarithmic;
        this.low = low;
        this.high = high;
    }

    static Axis linear(double least, double greatest, int mostTicks, boolean wholeNumbers) {
        // Past twelve digits a range holds nothing but rounding.
        double range =
                greatest - least > 1e-12 * Math.abs(greatest) ? greatest - least : Math.max(Math.abs(greatest), 1) / 10;
        double rough = Math.max(range / Math.max(1, mostTicks - 1), wholeNumbers ? 1 : 0);
        int exponent = (int) Math.floor(Math.log10(rough));
        BigDecimal step = BigDecimal.valueOf(IntStream.of(1, 2, 5)
                        .filter(m -> m * Math.pow(10, exponent) >= rough)
                        .findFirst()
                        .orElse(10))
                .scaleByPowerOfTen(exponent);
        BigDecimal last = BigDecimal.valueOf(greatest)
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        BigDecimal first =
                BigDecimal.valueOf(least).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        if (first.compareTo(last) == 0) {
            first = first.signum() == 0 ? first : first.subtract(step);
            last = first.add(step);
        }
        Axis axis = new Axis(false, first.doubleValue(), last.doubleValue());
        for (BigDecimal tick = first; tick.compareTo(last) <= 0; tick = tick.add(step)) {
            axis.ticks.put(tick.doubleValue(), Value.show(Rational.of(tick)));
        }
        return axis;
    }

    /** An axis for numbers above 0, with ticks at powers of ten. */
    static Axis logarithmic(double least, double greatest, int mostTicks) {
        int top = (int) Math.ceil(Math.log10(greatest));
        int decades = Math.max(1, top - (int) Math.floor(Math.log10(least)));
        int step = (int) Math.ceil((double) decades / Math.max(1, mostTicks - 1));
        int bottom = top - step * (int) Math.ceil((double) decades / step);
        Axis axis = new Axis(true, bottom, top);
        for (int exponent = bottom; exponent <= top; exponent += step) {
            axis.ticks.put(Math.max(Double.MIN_VALUE, Math.pow(10, exponent)), exponent == 0 ? "1" : "1e" + exponent);
        }
        return axis;
    }

    /** Where a value lies, from 0 at the start of the axis to 1 at its end. */
    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    double least() {
        return logarithmic ? Math.max(Double.MIN_VALUE, Math.pow(10, low)) : low;
    }

    double greatest() {
        return logarithmic ? Math.pow(10, high) : high;
    }

    /** Calls the lowest tick 0, for a logarithmic axis on whose edge the zeros are drawn. */
    Axis endingInZero() {
        ticks.put(least(), "0");
        return this;
    }

    Map<Double, String> ticks() {
        return ticks;
    }
}
