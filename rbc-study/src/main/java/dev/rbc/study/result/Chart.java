package dev.rbc.study.result;

/** What to plot, apart from how it is drawn. */
public sealed interface Chart permits LineChart, FanChart, TornadoChart, BarChart, Histogram, CriteriaChart {
    /** The caption. */
    String title();
}
