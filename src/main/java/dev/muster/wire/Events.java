package dev.muster.wire;

import dev.muster.avro.Collaboration;
import dev.muster.avro.NetworkSettings;
import dev.muster.avro.PersonUpdate;
import dev.muster.avro.SkillUpdate;
import dev.muster.network.Amounts;
import dev.muster.network.Change;
import dev.muster.network.Names;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Turns event records into validated changes, and changes back into records. */
public final class Events {
  /** Allows for clocks and time zones that run ahead. */
  private static final long FUTURE_GRACE_MILLIS = Duration.ofDays(1).toMillis();

  private Events() {}

  /** The checked name of an event's network. */
  public static String networkOf(SpecificRecord event) {
    // It is the first field of every record.
    return Limits.network((String) event.get(0));
  }

  /** The key under which an event is published, which keeps updates to one thing in order. */
  public static String keyOf(SpecificRecord event) {
    String id = "";
    if (event instanceof Collaboration collaboration) {
      id = collaboration.getId();
    } else if (event instanceof SkillUpdate skill) {
      id = Names.key(skill.getPerson());
    } else if (event instanceof PersonUpdate person) {
      id = Names.key(person.getPerson());
    }
    return Topics.key(networkOf(event), id);
  }

  /**
   * Validates an event.
   *
   * @param now the time of arrival in epoch milliseconds, to tell a date in the future
   * @throws BadRecordException if it breaks the contract
   */
  public static Change toChange(SpecificRecord event, long now) {
    Change change;
    if (event instanceof Collaboration collaboration) {
      change = collaboration(collaboration, now);
    } else if (event instanceof SkillUpdate skill) {
      change =
          new Change.SetSkill(
              Limits.name("person", skill.getPerson()),
              Limits.name("skill", skill.getSkill()),
              Amounts.millionths(Limits.number("level", skill.getLevel(), 0, 1)));
    } else if (event instanceof PersonUpdate person) {
      change = person(person);
    } else if (event instanceof NetworkSettings settings) {
      change = settings(settings);
    } else {
      throw notAnEvent(event);
    }
    networkOf(event);
    return change;
  }

  /** The event that makes a change. */
  public static SpecificRecord toRecord(String network, Change change) {
    if (change instanceof Change.Collaborate fact) {
      Long time = fact.time();
      Collaboration event =
          new Collaboration(
              network, fact.id(), fact.participants(), Amounts.amount(fact.weight()), null, false);
      event.setTime(time == null ? null : Instant.ofEpochMilli(time));
      return event;
    } else if (change instanceof Change.Retract retraction) {
      return new Collaboration(network, retraction.id(), List.of(), 1.0, null, true);
    } else if (change instanceof Change.SetSkill fact) {
      return new SkillUpdate(network, fact.person(), fact.skill(), Amounts.level(fact.level()));
    } else if (change instanceof Change.Describe fact) {
      return new PersonUpdate(
          network, fact.person(), fact.name(), fact.available(), amount(fact.cost()), false);
    } else if (change instanceof Change.Erase erasure) {
      return new PersonUpdate(network, erasure.person(), null, null, null, true);
    } else if (change instanceof Change.Configure fact) {
      return new NetworkSettings(
          network,
          amount(fact.minTieWeight()),
          fact.minCollaborations(),
          fact.windowDays(),
          fact.splitWeight(),
          fact.caseSensitiveIds(),
          fact.replicas());
    }
    throw new IllegalArgumentException("No event makes a " + change.getClass().getSimpleName());
  }

  static BadRecordException notAnEvent(SpecificRecord record) {
    return new BadRecordException(
        record.getSchema().getName() + " is not a collaboration, skill, person or settings event");
  }

  static @Nullable Double amount(@Nullable Long thousandths) {
    return thousandths == null ? null : Amounts.amount(thousandths);
  }

  static @Nullable Long thousandths(String field, @Nullable Double amount) {
    return amount == null ? null : Amounts.thousandths(Limits.number(field, amount, 0, Limits.SUM));
  }

  private static Change collaboration(Collaboration event, long now) {
    String id = Limits.id("id", event.getId());
    if (event.getDeleted()) {
      return new Change.Retract(id);
    }
    List<String> given = event.getParticipants();
    if (given == null || given.isEmpty()) {
      throw new BadRecordException("participants is empty; to remove a collaboration, set deleted");
    }
    Limits.count("participants", given.size(), Limits.PARTICIPANTS);
    List<String> participants = new ArrayList<>(given.size());
    for (String participant : given) {
      participants.add(Limits.name("a participant", participant));
    }
    long weight = Amounts.thousandths(Limits.number("weight", event.getWeight(), 0, Limits.WEIGHT));
    Long time = event.getTime() == null ? null : millis(event.getTime());
    return new Change.Collaborate(
        id, participants, weight, time, time != null && time > now + FUTURE_GRACE_MILLIS);
  }

  private static long millis(Instant time) {
    try {
      return time.toEpochMilli();
    } catch (ArithmeticException e) {
      throw new BadRecordException("time is out of range: " + time);
    }
  }

  private static Change person(PersonUpdate event) {
    String person = Limits.name("person", event.getPerson());
    if (event.getDeleted()) {
      return new Change.Erase(person);
    }
    String name = event.getName() == null ? null : Limits.text("name", Names.tidy(event.getName()));
    return new Change.Describe(
        person, name, event.getAvailable(), thousandths("cost", event.getCost()));
  }

  private static Change settings(NetworkSettings event) {
    return new Change.Configure(
        thousandths("minTieWeight", event.getMinTieWeight()),
        whole("minCollaborations", event.getMinCollaborations(), 0, Integer.MAX_VALUE),
        whole("windowDays", event.getWindowDays(), 0, Integer.MAX_VALUE),
        event.getSplitWeight(),
        event.getCaseSensitiveIds(),
        whole("replicas", event.getReplicas(), 1, Limits.REPLICAS));
  }

  static @Nullable Integer whole(String field, @Nullable Integer value, int least, int most) {
    return value == null ? null : Limits.whole(field, value, least, most);
  }
}
