package dev.muster.evaluation.backtest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * A baseline against {@code best} in one outcome. Teams of one date share people and a future, so
 * they are no independent samples: each date gives one mean paired difference, and the interval is
 * Student's t over the dates.
 *
 * @param low with {@code high}, bounds the baseline's lead; NaN with too few dates
 */
public record Comparison(
    Baseline baseline,
    FutureOutcome outcome,
    int dates,
    int pairs,
    double meanSize,
    double ofBaseline,
    double ofBest,
    double low,
    double high) {
  private static final double ERROR_RATE = 0.05;

  /** Every baseline in every outcome. Settings are tried to pick one, so they are one family. */
  static List<Comparison> all(List<PairedTeams.Measured> measured) {
    Map<Baseline, List<PairedTeams.Measured>> byBaseline =
        measured.stream()
            .collect(
                Collectors.groupingBy(
                    teams -> teams.pair().baseline(), LinkedHashMap::new, Collectors.toList()));
    int settings = (int) byBaseline.keySet().stream().filter(Baseline::isSetting).count();
    List<Comparison> comparisons = new ArrayList<>();
    for (FutureOutcome outcome : FutureOutcome.values()) {
      byBaseline.forEach(
          (baseline, pairs) ->
              comparisons.add(of(pairs, outcome, baseline.isSetting() ? settings : 1)));
    }
    return comparisons;
  }

  /** The 95% holds for all {@code tried} comparisons of a family at once (Bonferroni). */
  static Comparison of(List<PairedTeams.Measured> measured, FutureOutcome outcome, int tried) {
    DescriptiveStatistics leads =
        byDate(measured, pair -> pair.baseline(outcome) - pair.best(outcome));
    int dates = (int) leads.getN();
    double margin = Double.NaN;
    if (dates >= BacktestDates.FEWEST_DATES) {
      double t =
          new TDistribution(dates - 1).inverseCumulativeProbability(1 - ERROR_RATE / tried / 2);
      margin = t * leads.getStandardDeviation() / Math.sqrt(dates);
    }
    return new Comparison(
        measured.get(0).pair().baseline(),
        outcome,
        dates,
        measured.size(),
        byDate(measured, pair -> pair.pair().bestTeam().size()).getMean(),
        byDate(measured, pair -> pair.baseline(outcome)).getMean(),
        byDate(measured, pair -> pair.best(outcome)).getMean(),
        leads.getMean() - margin,
        leads.getMean() + margin);
  }

  public double lead() {
    return ofBaseline - ofBest;
  }

  /** The baseline, its figures and a verdict, as a row of a table. */
  public List<Object> cells(Object verdict) {
    return List.of(
        baseline.name(), dates, pairs, meanSize, ofBaseline, ofBest, lead(), low, high, verdict);
  }

  public boolean isClearlyBetter() {
    return low > 0;
  }

  public boolean isClearlyWorse() {
    return high < 0;
  }

  public String verdict() {
    if (Double.isNaN(low)) {
      return "too few dates";
    }
    return isClearlyBetter() ? "better" : isClearlyWorse() ? "worse" : "no clear difference";
  }

  private static DescriptiveStatistics byDate(
      List<PairedTeams.Measured> measured, ToDoubleFunction<PairedTeams.Measured> value) {
    DescriptiveStatistics means = new DescriptiveStatistics();
    measured.stream()
        .collect(
            Collectors.groupingBy(
                pair -> pair.pair().date(), TreeMap::new, Collectors.averagingDouble(value)))
        .values()
        .forEach(means::addValue);
    return means;
  }

  /** Those of one outcome that compare with a setting, or else with another method. */
  public static List<Comparison> among(
      List<Comparison> all, FutureOutcome outcome, boolean ofSettings) {
    return all.stream()
        .filter(row -> row.outcome() == outcome && row.baseline().isSetting() == ofSettings)
        .toList();
  }
}
