package dev.muster.teams.best;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search for the densest team within one size limit. It holds the best team so far and, for
 * each size, a weight that no better team exceeds. The team is proven once no size is open.
 */
final class Search {
  private static final int SHORT = 15;
  private static final int SCOUTED = 300;

  /** A set of teams to search, as the people from whom all of them can be reached. */
  interface Sources {
    /**
     * Names the sources, and returns the most that a team of each size weighs if it is not reached
     * from them.
     */
    IntToDoubleFunction enter(Gathering gathering);
  }

  private final Ground ground;
  private final Task task;
  private final int limit;
  private final Steps steps;
  final LoadBound loads;

  /** For each size, what bounds the teams within the pool, and those that reach out of it. */
  private final long[] inside;

  private final long[] outside;
  private @Nullable Lineup best;

  Search(Ground ground, Task task, int limit, Steps steps) {
    this.ground = ground;
    this.task = task;
    this.limit = limit;
    this.steps = steps;
    loads = new LoadBound(ground, task, limit, steps);
    inside = new long[limit + 1];
    outside = new long[limit + 1];
    Arrays.fill(inside, Long.MAX_VALUE);
    Arrays.fill(outside, Long.MAX_VALUE);
    ruleOutUpTo(task.leastSize() - 1);
  }

  /** Takes note that no team has this size or less. */
  void ruleOutUpTo(int size) {
    Arrays.fill(inside, 0, Math.min(size, limit) + 1, -1);
    Arrays.fill(outside, 0, Math.min(size, limit) + 1, -1);
  }

  /** Takes a team that meets the needs, if it fits and is the best so far. */
  void offer(Lineup team) {
    if (team.size() <= limit && (best == null || team.beats(best))) {
      best = team;
    }
  }

  Optional<Lineup> best() {
    return Optional.ofNullable(best);
  }

  private Lineup team() {
    return Objects.requireNonNull(best);
  }

  private long ceiling(int size) {
    return Math.min(ExactSearch.floor(loads.weight(size)), Math.max(inside[size], outside[size]));
  }

  private IntStream openSizes() {
    return IntStream.rangeClosed(1, limit)
        .filter(size -> ceiling(size) >= team().weightToBeat(size));
  }

  boolean isProven() {
    return openSizes().findAny().isEmpty();
  }

  /** In thousandths. */
  double upperBound() {
    return openSizes()
        .mapToDouble(size -> (double) ceiling(size) / size)
        .reduce(team().density(), Math::max);
  }

  /** Looks briefly among the most promising people, which is where most teams are. */
  void scout(Steps allowed) {
    loads.aimAt(best == null ? 0 : best.density());
    if (best == null || !isProven()) {
      LocalSearch local = localSearch(favourites(SCOUTED + 6 * limit, allowed.share(0.5)));
      local.run(allowed, SHORT).ifPresent(this::offer);
    }
  }

  private Pool favourites(int most, Steps allowed) {
    Gathering gathering = gathering(Double.POSITIVE_INFINITY, allowed);
    gathering.from(loads.shortlist.favourites());
    best().ifPresent(team -> gathering.from(team.people()));
    return gathering.gather(most);
  }

  private Gathering gathering(double reach, Steps allowed) {
    Gathering gathering = new Gathering(ground, task, limit, loads, reach, allowed);
    gathering.keep(IntList.of(task.included));
    best().ifPresent(team -> gathering.keep(team.people()));
    return gathering;
  }

  private LocalSearch localSearch(Pool pool) {
    LocalSearch local = new LocalSearch(pool, limit, steps);
    best().ifPresent(local::startFrom);
    return local;
  }

  /** The most in tolls that a team can pay and still be better; negative if there is none. */
  double slack() {
    loads.aimAt(team().density());
    return openSizes()
        .mapToDouble(size -> loads.weightBeforeTolls(size) - team().weightToBeat(size) + 0.5)
        .max()
        .orElse(-1);
  }

  /** Improves on the team that it has been offered until that is proven or the steps are spent. */
  void finish() {
    double slack = slack();
    if (isProven()) {
      return;
    }
    Steps gatheringSteps = steps.share(0.35);
    Pool pool = gather(new Anchors(ground, task, team(), gatheringSteps), slack, gatheringSteps);
    LocalSearch local = localSearch(pool);
    local.run(steps.share(0.1), SHORT).ifPresent(this::offer);
    ExactSearch exact = new ExactSearch(pool, steps);
    prove(exact, 0, steps.share(0.05));
    if (isProven()) {
      return;
    }
    boolean provable = openSizes().allMatch(size -> outside[size] < team().weightToBeat(size));
    int largest = openSizes().max().orElseThrow();
    if (pool.radius <= slack) {
      localSearch(favourites(10 * SCOUTED + 10 * limit, steps.share(0.1)))
          .run(steps.share(0.3), 100 * SHORT)
          .ifPresent(this::offer);
    }
    local.startFrom(team());
    double share = !provable || largest > 24 ? 0.7 : largest > 14 ? 0.3 : 0.1;
    local.run(steps.share(share), 10 * largest * largest).ifPresent(this::offer);
    prove(exact, 0, steps.share(0.8));
    narrowGap(exact);
  }

  /**
   * Improves on the team it has been offered, looking only at teams with this many of the changed
   * people. The bound and the proof then speak of those teams alone.
   */
  void finishAround(Sources sources, double slack, IntSet changed, int atLeast) {
    Pool pool = gather(sources, slack, steps.share(0.5));
    for (int place : pool.placesOf(new IntArrayList(changed))) {
      pool.traits[place] |= Traits.CHANGED;
    }
    prove(new ExactSearch(pool, steps), atLeast, steps.share(0.6));
    if (!isProven()) {
      localSearch(pool).run(steps, SHORT).ifPresent(this::offer);
    }
  }

  private Pool gather(Sources sources, double slack, Steps allowed) {
    Gathering gathering = gathering(slack, allowed);
    IntToDoubleFunction unreached = sources.enter(gathering);
    Pool pool = gathering.gather(Integer.MAX_VALUE);
    for (int size : openSizes().toArray()) {
      double beyond = loads.weightBeforeTolls(size) - pool.radius;
      outside[size] = ExactSearch.floor(Math.max(beyond, unreached.applyAsDouble(size)));
      inside[size] = ExactSearch.floor(loads.weight(size)) / pool.grain * pool.grain;
    }
    return pool;
  }

  /** Small sizes go first: they close soonest, and a better team among them helps with the rest. */
  private void prove(ExactSearch exact, int changed, Steps allowed) {
    for (int size = 1; size <= limit && !allowed.areSpent(); size++) {
      searchSize(exact, size, team().weightToBeat(size), changed, allowed);
    }
  }

  private boolean searchSize(
      ExactSearch exact, int size, long atLeast, int changed, Steps allowed) {
    if (Math.min(inside[size], ceiling(size)) < atLeast) {
      return true;
    }
    ExactSearch.Result result = exact.heaviest(size, atLeast, changed, allowed);
    inside[size] = Math.min(inside[size], result.ceiling());
    if (result.team() != null) {
      offer(result.team());
    }
    return result.finished();
  }

  /** Refuting a high target is far cheaper than a proof, so the bound comes down in stages. */
  private void narrowGap(ExactSearch exact) {
    for (int round = 0; round < 3; round++) {
      loads.aimAt(upperBound());
    }
    double level = upperBound();
    boolean finished = true;
    while (finished && !isProven() && level > team().density() + 1e-3) {
      level = Math.min(level, upperBound());
      level -= (level - team().density()) / 4;
      for (int size = limit; finished && size > 0; size--) {
        long atLeast = Math.max((long) (level * size) + 1, team().weightToBeat(size));
        finished = searchSize(exact, size, atLeast, 0, steps);
      }
    }
  }
}
