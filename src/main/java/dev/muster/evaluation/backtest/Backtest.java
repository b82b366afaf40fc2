package dev.muster.evaluation.backtest;

import dev.muster.evaluation.data.DatedSkills;
import dev.muster.evaluation.data.EvaluationOptions;
import dev.muster.evaluation.data.NetworkHistory;
import dev.muster.evaluation.data.Publications;
import dev.muster.evaluation.data.ReportNumbers;
import dev.muster.evaluation.data.StageListener;
import dev.muster.evaluation.data.TaskGenerator;
import dev.muster.network.Change;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The test on the future: forms teams at past dates, and sees how they worked together after. */
public final class Backtest {
  /** Without a timeline there are no pairs, and a note says why. */
  public record BacktestResults(
      Optional<BacktestDates> timeline,
      List<PairedTeams.Measured> measured,
      List<Comparison> comparisons,
      Optional<HalfLifeChoice> halfLife,
      List<String> notes) {

    public List<Comparison> of(FutureOutcome outcome, boolean ofSettings) {
      return Comparison.among(comparisons, outcome, ofSettings);
    }

    /** Of the settings that are clearly denser later and clearly worse in nothing, the surest. */
    public Optional<Comparison> bestSetting() {
      return of(FutureOutcome.DENSITY, true).stream()
          .filter(Comparison::isClearlyBetter)
          .filter(
              row ->
                  comparisons.stream()
                      .noneMatch(
                          other ->
                              other.baseline().equals(row.baseline()) && other.isClearlyWorse()))
          .max(Comparator.comparingDouble(Comparison::low));
    }
  }

  private final NetworkHistory history;
  private final EvaluationOptions options;
  private final List<String> notes = new ArrayList<>();

  public Backtest(NetworkHistory history, EvaluationOptions options) {
    this.history = history;
    this.options = options;
  }

  public BacktestResults run(StageListener stages) {
    List<Change.Collaborate> dated = history.between(Long.MIN_VALUE, Long.MAX_VALUE);
    Optional<BacktestDates> timeline =
        BacktestDates.of(
            dated.stream().mapToLong(work -> Objects.requireNonNull(work.time())).toArray());
    if (timeline.isEmpty()) {
      notes.add(
          "The test on the future was left out: "
              + (dated.isEmpty()
                  ? "no collaboration has a time."
                  : "the collaborations' times do not spread over enough periods."));
      return new BacktestResults(timeline, List.of(), List.of(), Optional.empty(), notes);
    }
    int undated = history.collaborations().size() - dated.size();
    if (undated > 0) {
      notes.add(
          "The test on the future leaves out collaborations that have no time, or one still to come: "
              + ReportNumbers.text(undated)
              + ".");
    }
    return formAndMeasure(timeline.get(), works(dated), stages);
  }

  private DatedSkills works(List<Change.Collaborate> dated) {
    if (dated.stream().anyMatch(work -> !options.works().skillsOf(work.id()).isEmpty())) {
      return options.works();
    }
    if (!TaskGenerator.skills(history.original(), List.of()).isEmpty()) {
      notes.add(
          "No works.csv gives the collaborations' skills, so the test on the future uses today's skills at every date. That can flatter every method, since a skill may have been gained later.");
    }
    return DatedSkills.NONE;
  }

  private BacktestResults formAndMeasure(
      BacktestDates timeline, DatedSkills works, StageListener stages) {
    List<PairedTeams.Measured> measured = new ArrayList<>();
    int attempts = 0;
    HalfLifeTrial halfLives = new HalfLifeTrial(timeline);
    Runnable step = stages.begin("The test on the future", timeline.dates().size());
    for (LocalDate date : timeline.dates()) {
      PairedTeamBuilder teams =
          new PairedTeamBuilder(
              history.upTo(BacktestDates.endOf(date), works),
              date,
              between(date.minus(timeline.period()), date),
              options);
      PairedTeamBuilder.Formed formed = teams.build(variants(timeline));
      Publications future = between(date, timeline.after(date));
      formed.pairs().forEach(pair -> measured.add(pair.measuredOn(future)));
      attempts += formed.attempts();
      halfLives.run(date, teams, future);
      step.run();
    }
    if (attempts == 0) {
      notes.add("The test on the future had no task: no date has enough holders of a skill.");
    } else if (measured.size() < attempts) {
      notes.add(
          "The test on the future leaves out %s of %s pairs of teams: one side found no team, or it had 1 member or more than %d."
              .formatted(
                  ReportNumbers.text(attempts - measured.size()),
                  ReportNumbers.text(attempts),
                  PairedTeamBuilder.LARGEST_TEAM));
    }
    Optional<HalfLifeChoice> choice = halfLives.choice();
    if (attempts > 0 && choice.isEmpty()) {
      notes.add(
          "Half-lives were not compared: too few dates have teams with one person in each seat.");
    }
    return new BacktestResults(
        Optional.of(timeline), measured, Comparison.all(measured), choice, notes);
  }

  private Publications between(LocalDate after, LocalDate upTo) {
    return new Publications(
        history.between(BacktestDates.endOf(after), BacktestDates.endOf(upTo)),
        history.original()::keyOf);
  }

  private List<PairedTeamBuilder.Variant> variants(BacktestDates timeline) {
    boolean otherSplit = !history.original().settings().splitWeight();
    return List.of(
        variant(timeline.days(1), null),
        variant(timeline.days(3), null),
        variant(null, otherSplit),
        variant(timeline.days(1), otherSplit));
  }

  private static PairedTeamBuilder.Variant variant(
      @Nullable Integer windowDays, @Nullable Boolean split) {
    List<String> words = new ArrayList<>();
    if (windowDays != null) {
      words.add("windowDays=" + windowDays);
    }
    if (split != null) {
      words.add("splitWeight=" + split);
    }
    return new PairedTeamBuilder.Variant(
        String.join(", ", words), new Change.Configure(null, null, windowDays, split, null, null));
  }
}
