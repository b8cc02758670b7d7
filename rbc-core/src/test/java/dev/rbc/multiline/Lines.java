package dev.rbc.multiline;

import java.util.List;

final class Lines {
    /** The standard normal's 99% point, from tables. */
    static final double Z99 = 2.3263478740;

    private Lines() {}

    /** A line whose gains are normal with mean zero and this deviation. */
    static Line.Builder walk(String name, double deviation) {
        return Line.builder(name)
                .premium(Forecast.of(100))
                .lossRatio(Forecast.of(1).withStandardDeviation(deviation / 100));
    }

    static MultilineAssumptions.Builder company(int years, Line.Builder... lines) {
        return MultilineAssumptions.builder()
                .years(years)
                .lines(List.of(lines).stream().map(Line.Builder::build).toList());
    }

    static MultilineModel model(MultilineAssumptions.Builder company) {
        return MultilineModel.of(company.build());
    }

    static Line.Builder groupHealth() {
        return Line.builder("Group health")
                .taxRate(0.34)
                .reserveRatio(0.3)
                .premium(Forecast.of(ByYear.of(100, 105, 110, 116, 122)).withStandardDeviation(5))
                .expenseRatio(Forecast.of(0.14).withStandardDeviation(0.01))
                .lossRatio(Forecast.of(0.85).withStandardDeviation(0.06))
                .investmentRate(Forecast.of(0.06).withStandardDeviation(0.01))
                .yearCorrelation(0.3);
    }

    static Line.Builder creditLife() {
        return Line.builder("Credit life")
                .taxRate(0.34)
                .reserveRatio(0.6)
                .premium(Forecast.of(60).withStandardDeviation(4))
                .expenseRatio(Forecast.of(0.38).withStandardDeviation(0.02))
                .lossRatio(Forecast.of(0.61).withStandardDeviation(0.07))
                .investmentRate(Forecast.of(0.06).withStandardDeviation(0.01))
                .yearCorrelation(0.3);
    }
}
