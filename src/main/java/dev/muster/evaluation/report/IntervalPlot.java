package dev.muster.evaluation.report;

import dev.muster.evaluation.backtest.Backtest;
import dev.muster.evaluation.backtest.Comparison;
import dev.muster.evaluation.backtest.FutureOutcome;
import dev.muster.evaluation.backtest.HalfLifeChoice;
import dev.muster.evaluation.data.ReportNumbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Each baseline's lead over {@code best} in one outcome, with its confidence interval.
 *
 * @param best how {@code best} was set, in words that follow its name
 */
record IntervalPlot(String prefix, String best, List<Comparison> comparisons, FutureOutcome outcome)
    implements Plot {
  private static final int WIDTH = 860;
  private static final int LEFT = 280;
  private static final int RIGHT = WIDTH - 130;
  private static final int TOP = 62;
  private static final int ROW = 24;

  static IntervalPlot of(Backtest.BacktestResults future, FutureOutcome outcome) {
    return new IntervalPlot("future-", "", future.comparisons(), outcome);
  }

  static IntervalPlot of(Optional<HalfLifeChoice> choice, FutureOutcome outcome) {
    return new IntervalPlot(
        "half-life-",
        choice.map(chosen -> " " + HalfLifeSection.under(chosen)).orElse(""),
        choice.map(HalfLifeChoice::comparisons).orElse(List.of()),
        outcome);
  }

  @Override
  public String name() {
    return prefix + outcome.column;
  }

  @Override
  public boolean isEmpty() {
    return comparisons.isEmpty();
  }

  @Override
  public HtmlElement svg() {
    List<Comparison> methods = Comparison.among(comparisons, outcome, false);
    List<Comparison> settings = Comparison.among(comparisons, outcome, true);
    DoubleSummaryStatistics range =
        Stream.concat(methods.stream(), settings.stream())
            .flatMapToDouble(row -> DoubleStream.of(row.low(), row.lead(), row.high()))
            .filter(Double::isFinite)
            .summaryStatistics();
    Axis axis = Axis.linear(range.getMin(), range.getMax(), LEFT, RIGHT);
    int bottom = TOP + ROW * (methods.size() + settings.size() + (settings.isEmpty() ? 1 : 2)) + 6;
    HtmlElement svg =
        Svg.sheet(
            WIDTH,
            bottom + 52,
            outcome.title,
            "Difference from a team of the same size formed by best"
                + best
                + ", with 95% confidence intervals");
    for (double tick : axis.ticks()) {
      double x = axis.position(tick);
      svg.add(
          Svg.line(x, TOP, x, bottom, tick == 0 ? Svg.INK : Svg.GRID),
          Svg.label(x, bottom + 18, "middle", Svg.FAINT_INK, ReportNumbers.text(tick)));
    }
    svg.add(
        Svg.label(axis.position(0) - 8, bottom + 38, "end", Svg.FAINT_INK, "← less than best"),
        Svg.label(axis.position(0) + 8, bottom + 38, "start", Svg.FAINT_INK, "more than best →"),
        Svg.label(WIDTH - 16, TOP + 16, "end", Svg.FAINT_INK, "rival / best"));
    svg.add(group("Other ways to form a team", methods, TOP, axis));
    return settings.isEmpty()
        ? svg
        : svg.add(
            group("best with other settings", settings, TOP + ROW * (methods.size() + 1), axis));
  }

  private static HtmlElement group(String heading, List<Comparison> rows, int top, Axis axis) {
    HtmlElement group =
        new HtmlElement("g")
            .add(Svg.label(16, top + 16, "start", Svg.INK, heading).with("font-weight", 600));
    int y = top + ROW / 2;
    for (Comparison row : rows) {
      y += ROW;
      String colour =
          row.isClearlyBetter() ? "#00805d" : row.isClearlyWorse() ? "#c05500" : Svg.FAINT_INK;
      if (!Double.isNaN(row.low())) {
        group.add(
            Svg.line(axis.position(row.low()), y, axis.position(row.high()), y, colour)
                .with("stroke-width", 2)
                .with("stroke-linecap", "round"));
      }
      group.add(
          Svg.label(28, y + 4, "start", Svg.INK, row.baseline().name()),
          new HtmlElement("circle")
              .with("cx", axis.position(row.lead()))
              .with("cy", y)
              .with("r", 4.5)
              .with("fill", colour),
          Svg.label(
              WIDTH - 16,
              y + 4,
              "end",
              colour,
              ReportNumbers.text(row.ofBaseline()) + " / " + ReportNumbers.text(row.ofBest())));
    }
    return group;
  }
}
