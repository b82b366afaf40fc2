package dev.muster.teams.best.model;

import dev.muster.network.Network;
import dev.muster.teams.Request;
import dev.muster.teams.SeatRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A request in the network's numbers, with its needs ordered from scarce to common. A role is a
 * need like any other, in a team where everyone fills one seat.
 */
public final class ResolvedRequest {
  /** An earlier team, of whom an alternative may keep only so many. */
  public record EarlierTeam(IntSet people, int mostShared) {
    public int newcomersIn(int size) {
      return Math.max(1, size - mostShared);
    }

    public boolean allows(IntList team) {
      return team.intStream().filter(person -> !people.contains(person)).count()
          >= newcomersIn(team.size());
    }
  }

  public final Network network;
  public final Request request;
  public final List<EarlierTeam> earlierTeams;
  public final int[] counts;
  public final int[] included;
  public final long budget;

  private final SeatRule[] rules;
  private final SeatRule anyMember;
  private final IntSet includedSet;
  private final IntSet excluded;
  private final int seats;
  private final long spareBudget;

  /** The request must have passed {@link dev.muster.teams.best.Prechecks}. */
  public ResolvedRequest(Network network, Request request) {
    this(network, request, List.of());
  }

  public ResolvedRequest(Network network, Request request, List<EarlierTeam> earlierTeams) {
    this.network = network;
    this.request = request;
    this.earlierTeams = earlierTeams;
    rules =
        SeatRule.allOf(network, request).stream()
            .sorted(
                Comparator.comparingDouble(
                    rule -> (double) rule.candidates().size() / rule.count()))
            .toArray(SeatRule[]::new);
    counts = Arrays.stream(rules).mapToInt(SeatRule::count).toArray();
    anyMember = SeatRule.ofAnyMember(network, request);

    includedSet = numbers(network, request.include());
    included = includedSet.toIntArray();
    IntArrays.quickSort(included, network::compareIds);
    excluded = SeatRule.excludedBy(network, request);
    seats = request.seats();
    budget = Objects.requireNonNullElse(request.budget(), Long.MAX_VALUE);
    spareBudget = budget - Arrays.stream(included).mapToLong(network::cost).sum();
  }

  /** Those of the ids that the network knows. */
  public static IntSet numbers(Network network, List<String> ids) {
    return IntOpenHashSet.toSetWithExpectedSize(network.findPeople(ids.stream()), ids.size());
  }

  public int needs() {
    return counts.length;
  }

  public int seats() {
    return seats;
  }

  public boolean connected() {
    return request.connected();
  }

  public boolean distinct() {
    return request.distinct() || request.hasRoles();
  }

  public boolean hasBudget() {
    return request.budget() != null;
  }

  /** Zero without a budget, so that no cost need be read. */
  public long costOf(int person) {
    return hasBudget() ? network.cost(person) : 0;
  }

  /** The size limit, unless the team has to grow. */
  public int statedLimit() {
    return Objects.requireNonNullElse(request.maxSize(), Math.max(seats, included.length));
  }

  /** Whether at most one person in twenty meets the scarcest need. */
  public boolean isScarce() {
    return 20L * holders(0).size() <= network.eligibleCount();
  }

  /** How far a team could grow if it had no size limit. */
  public int largestSize() {
    return request.hasRoles() ? seats : Request.MAX_SEATS;
  }

  /** No team is smaller, by counting alone. */
  public int leastSize() {
    int least = Math.max(included.length, distinct() ? seats : 1);
    for (int need = 0; need < needs(); need++) {
      least = Math.max(least, sizeFor(need));
    }
    return least;
  }

  private int sizeFor(int need) {
    return counts[need] + (int) Arrays.stream(included).filter(p -> !qualifies(p, need)).count();
  }

  public boolean includes(int person) {
    return included.length > 0 && includedSet.contains(person);
  }

  /** People among whom is everyone who qualifies, in no particular order. */
  public IntList holders(int need) {
    return rules[need].candidates();
  }

  public boolean qualifies(int person, int need) {
    return rules[need].fits(person);
  }

  public int[] needsOf(int person, long traits) {
    if ((traits & QuotaBits.SKILLED) == 0) {
      return IntArrays.EMPTY_ARRAY;
    }
    IntArrayList held = new IntArrayList(Long.bitCount(traits & QuotaBits.ALL_NEEDS));
    for (int need = 0; need < needs(); need++) {
      if (need < QuotaBits.NEEDS ? (traits & QuotaBits.need(need)) != 0 : qualifies(person, need)) {
        held.add(need);
      }
    }
    return IntArrays.setLength(held.elements(), held.size());
  }

  public long traits(int person) {
    long traits = 0;
    for (int need = 0; need < rules.length; need++) {
      if (qualifies(person, need)) {
        traits |= QuotaBits.need(need) | QuotaBits.SKILLED;
      }
    }
    for (int earlier = 0; earlier < earlierTeams.size(); earlier++) {
      if (!earlierTeams.get(earlier).people().contains(person)) {
        traits |= QuotaBits.outside(earlier);
      }
    }
    return traits;
  }

  /** The traits that all but the included must have in a team of at most this size. */
  public long requiredTraits(int limit) {
    long required =
        request.onlySkilled() || request.hasRoles() || (distinct() && seats == limit)
            ? QuotaBits.SKILLED
            : 0;
    for (int need = 0; need < needs(); need++) {
      if (sizeFor(need) >= limit) {
        required |= QuotaBits.need(need);
      }
    }
    return required;
  }

  /** Whether an eligible person could be a member. */
  public boolean admits(int person, long traits, long required) {
    return includes(person)
        || ((traits & required) == required
            && (excluded.isEmpty() || !excluded.contains(person))
            && (!hasBudget() || network.cost(person) <= spareBudget)
            && ((traits & QuotaBits.SKILLED) != 0 || anyMember.fits(person)));
  }

  /** What every team must contain, apart from what differs with its size. */
  public Quotas quotas() {
    Quotas quotas = new Quotas(hasBudget(), budget);
    for (int need = 0; need < Math.min(needs(), QuotaBits.NEEDS); need++) {
      quotas.add(QuotaBits.need(need), counts[need]);
    }
    if (distinct() && needs() > 1) {
      quotas.add(QuotaBits.SKILLED, seats);
    }

    return quotas;
  }
}
