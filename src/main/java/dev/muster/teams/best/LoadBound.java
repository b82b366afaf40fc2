package dev.muster.teams.best;

import java.util.Arrays;

/**
 * Bounds a team's weight by its members' loads, over the whole network.
 *
 * <p>The layers split every tie between its two ends so that each person's shares add up to their
 * load. The ties inside a team are therefore worth at most its members' loads, and {@link Pricing}
 * bounds that sum under the needs. A person whose priced load is below the threshold lowers the
 * bound of every team they are in by the difference: their toll.
 */
final class LoadBound implements Gathering.Toll {
  private static final int ROUNDS = 4;

  final Shortlist shortlist;
  private final Task task;
  private final int places;
  private final Pricing pricing;
  private final Quotas quotas;
  private final double includedLoad;
  private final double[] values;
  private final long[] traits;
  private final double[] bySize;
  private final Leaders best = new Leaders();
  private double threshold;

  LoadBound(Ground ground, Task task, int limit, Steps steps) {
    this.task = task;
    shortlist = new Shortlist(ground, task, limit, steps.share(0.2));
    places = limit - task.included.length;
    pricing = new Pricing(steps);
    Quotas open = task.quotas();
    double load = 0;
    for (int person : task.included) {
      open = open.after(task.traits(person));
      load += ground.layers.load(person);
    }
    quotas = open;
    includedLoad = load;
    // After the shortlist come stand-ins for everyone else, and then the places left empty.
    int listed = shortlist.people.size();
    values = Arrays.copyOf(shortlist.loads.toDoubleArray(), listed + 2 * places);
    traits = Arrays.copyOf(shortlist.traits.toLongArray(), listed + 2 * places);
    Arrays.fill(
        values, listed, listed + places, shortlist.hasRest() ? shortlist.restLoad : Pricing.OUT);
    Arrays.fill(traits, listed, listed + places, shortlist.restTraits);
    bySize = new double[limit + 1];
    Arrays.fill(bySize, Double.POSITIVE_INFINITY);
  }

  /** Sets the prices so that the bound is tightest for teams of about this density. */
  void aimAt(double density) {
    Arrays.fill(values, values.length - places, values.length, density);
    double bound = 0;
    for (int round = 0; round < ROUNDS && bound != Pricing.OUT; round++) {
      bound = pricing.bound(values, traits, quotas, places);
    }
    if (bound == Pricing.OUT) {
      Arrays.fill(bySize, Pricing.OUT);
      return;
    }
    threshold = places == 0 ? density : pricing.leaders.at(places - 1);
    best.reset(places + 1);
    for (int i = 0; i < values.length - places; i++) {
      best.offer(pricing.priced[i], i);
    }
    double sum = includedLoad - quotas.charge();
    for (int added = 0; added <= places; added++) {
      int size = task.included.length + added;
      bySize[size] = Math.min(bySize[size], sum);
      sum += best.at(added);
    }
  }

  /** No team of this size is heavier. */
  double weight(int size) {
    return bySize[size];
  }

  /** No team of this size is heavier than this, less its members' tolls. */
  double weightBeforeTolls(int size) {
    double sum = includedLoad - quotas.charge() + threshold * (size - task.included.length);
    for (int rank = 0; best.at(rank) > threshold; rank++) {
      sum += best.at(rank) - threshold;
    }
    return sum;
  }

  @Override
  public double of(int person, double load, long held) {
    return task.includes(person) ? 0 : Math.max(0, threshold - load - quotas.bonus(held));
  }

  /** The least toll of anyone with this load. */
  double leastToll(double load) {
    return task.included.length > 0 ? 0 : Math.max(0, threshold - load - quotas.bonus(-1));
  }
}
