package dev.muster.evaluation;

import dev.muster.evaluation.Trial.Experiment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which plots an evaluation has. */
final class Plots {
  private Plots() {}

  static List<Plot> all(Findings findings) {
    List<Plot> plots = new ArrayList<>();
    for (Experiment experiment : Experiment.values()) {
      plots.addAll(of(findings.paper().trials(), experiment));
    }
    for (Outcome outcome : Outcome.values()) {
      plots.add(new IntervalPlot(findings.future(), outcome));
    }
    return plots;
  }

  static List<Plot> of(Trials trials, Experiment experiment) {
    return Arrays.stream(Measure.values())
        .<Plot>map(measure -> new LinePlot(trials.of(experiment), experiment, measure))
        .toList();
  }
}
