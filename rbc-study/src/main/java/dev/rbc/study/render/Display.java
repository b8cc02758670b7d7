package dev.rbc.study.render;

import dev.rbc.study.result.Item;
import dev.rbc.study.result.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How the numbers of one column are rounded for people: alike, so that they line up, and in any locale the same. */
public final class Display {
    private final Map<Unit, Integer> decimals = new EnumMap<>(Unit.class);

    private Display(List<Item> cells) {
        for (Unit unit : Unit.values()) {
            double[] sizes = cells.stream()
                    .flatMap(cell -> cell instanceof Item.Series series ? series.items().stream() : Stream.of(cell))
                    .flatMapToDouble(cell -> values(cell, unit))
                    .map(Math::abs)
                    .filter(size -> size > 0 && Double.isFinite(size))
                    .sorted()
                    .toArray();
            decimals.put(unit, decimals(unit, sizes));
        }
    }

    /** The rounding that suits these cells. */
    public static Display of(List<Item> cells) {
        return new Display(cells);
    }

    /** One item alone. */
    public static String alone(Item item) {
        return of(List.of(item)).show(item);
    }

    /** A cell as text; for an estimate, its value. */
    public String show(Item item) {
        if (item instanceof Item.Quantity quantity) {
            return show(quantity.value(), quantity.unit());
        } else if (item instanceof Item.Estimated estimated) {
            return show(estimated.estimate().value(), estimated.unit());
        } else if (item instanceof Item.Whole whole) {
            return Long.toString(whole.value());
        } else if (item instanceof Item.Text text) {
            return text.value();
        } else if (item instanceof Item.Flag flag) {
            return flag.value() ? "yes" : "no";
        } else if (item instanceof Item.Series series) {
            return series.items().stream().map(this::show).collect(Collectors.joining(", "));
        }
        return "";
    }

    /** An estimate's interval, "23.38% to 23.52%"; nothing for any other cell. */
    public String interval(Item item) {
        return item instanceof Item.Estimated estimated
                ? show(estimated.estimate().low(), estimated.unit()) + " to "
                        + show(estimated.estimate().high(), estimated.unit())
                : "";
    }

    /** A number in its unit. */
    public String show(double value, Unit unit) {
        return Double.isFinite(value) ? fixed(value, unit, decimals(unit)) : Double.isNaN(value) ? "" : "unbounded";
    }

    /** The decimal places shown for a unit; for a rate, those of the percentage. */
    public int decimals(Unit unit) {
        return decimals.getOrDefault(unit, 0);
    }

    /** A finite number in its unit, to so many decimal places. */
    public static String fixed(double value, Unit unit, int places) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .movePointRight(unit == Unit.RATE ? 2 : 0)
                .setScale(places, RoundingMode.HALF_UP);
        String digits = unit == Unit.INDEX
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%,." + places + "f", rounded);
        return unit == Unit.RATE ? digits + "%" : digits;
    }

    private static DoubleStream values(Item cell, Unit unit) {
        if (cell instanceof Item.Quantity quantity && quantity.unit() == unit) {
            return DoubleStream.of(quantity.value());
        }
        return cell instanceof Item.Estimated estimated && estimated.unit() == unit
                ? DoubleStream.of(estimated.estimate().value())
                : DoubleStream.empty();
    }

    /** Enough places that a small probability does not show as zero, and no cents on millions. */
    private static int decimals(Unit unit, double[] sizes) {
        double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
        double smallest =
                DoubleStream.of(sizes).filter(size -> size > 1e-9).findFirst().orElse(1);
        return switch (unit) {
            case RATE -> Math.min(sizes.length > 6 ? 3 : 6, Math.max(2, placesFor(smallest * 100, 2)));
            case MONEY -> largest >= 10_000 || largest == 0 ? 0 : largest >= 1 ? 2 : 4;
            case FACTOR -> 4;
            case COUNT, INDEX -> Math.min(2, exactPlaces(sizes));
            case NUMBER -> Math.min(exactPlaces(sizes), Math.max(2, Math.min(10, placesFor(largest, 6))));
        };
    }

    private static int placesFor(double size, int significant) {
        return size == 0 ? 0 : significant - 1 - (int) Math.floor(StrictMath.log10(size));
    }

    private static int exactPlaces(double[] sizes) {
        return DoubleStream.of(sizes)
                .mapToInt(size -> BigDecimal.valueOf(size)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .scale())
                .reduce(0, Math::max);
    }
}
