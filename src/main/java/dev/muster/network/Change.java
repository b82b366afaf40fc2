package dev.muster.network;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One validated change to a network, in the units of {@link Amounts}. */
public sealed interface Change {

  /** One method for each kind of change, so that code which forgets a kind does not compile. */
  interface Visitor<R> {
    R collaborate(Collaborate change);

    R retract(Retract change);

    R setSkill(SetSkill change);

    R describe(Describe change);

    R erase(Erase change);

    R book(Book change);

    R release(Release change);

    R configure(Configure change);

    R spell(Spell change);
  }

  <R> R accept(Visitor<R> visitor);

  /**
   * Replaces any collaboration with this id.
   *
   * @param postdated its time lay in the future when it arrived, so it does not move the window
   */
  record Collaborate(
      String id, List<String> participants, long weight, @Nullable Long time, boolean postdated)
      implements Change {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.collaborate(this);
    }
  }

  /** Removes a collaboration. */
  record Retract(String id) implements Change {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.retract(this);
    }
  }

  /** Sets a person's level in a skill; 0 takes it away. */
  record SetSkill(String person, String skill, int level) implements Change {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.setSkill(this);
    }
  }

  /**
   * Sets a person's details; null leaves one as it was.
   *
   * @param attributes tidy names, no two of which match, each with its tidy value or null to remove
   *     it
   */
  record Describe(
      String person,
      @Nullable String name,
      @Nullable Boolean available,
      @Nullable Long cost,
      Map<String, @Nullable String> attributes,
      @Nullable Integer capacity)
      implements Change {
    public Describe(
        String person, @Nullable String name, @Nullable Boolean available, @Nullable Long cost) {
      this(person, name, available, cost, Map.of(), null);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.describe(this);
    }
  }

  /** Removes a person and every mention of them. */
  record Erase(String person) implements Change {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.erase(this);
    }
  }

  /** Replaces any booking with this id. The project and the role are tidy. */
  record Book(
      String id,
      String person,
      @Nullable String project,
      @Nullable String role,
      BookingKind kind,
      Days days,
      int share)
      implements Change {
    public boolean isOn(String otherProject) {
      return project != null && Names.key(project).equals(Names.key(otherProject));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.book(this);
    }
  }

  /** Removes a booking. */
  record Release(String id) implements Change {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.release(this);
    }
  }

  /** Changes settings; null leaves one as it was. */
  record Configure(
      @Nullable Long minTieWeight,
      @Nullable Integer minCollaborations,
      @Nullable Integer windowDays,
      @Nullable Boolean splitWeight,
      @Nullable Boolean caseSensitiveIds,
      @Nullable Integer replicas,
      @Nullable Integer halfLifeDays)
      implements Change {
    public Configure(
        @Nullable Long minTieWeight,
        @Nullable Integer minCollaborations,
        @Nullable Integer windowDays,
        @Nullable Boolean splitWeight,
        @Nullable Boolean caseSensitiveIds,
        @Nullable Integer replicas) {
      this(
          minTieWeight,
          minCollaborations,
          windowDays,
          splitWeight,
          caseSensitiveIds,
          replicas,
          null);
    }

    public static Configure halfLife(int days) {
      return new Configure(null, null, null, null, null, null, days);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.configure(this);
    }
  }

  /** The preferred spelling of a name. It is stored because it can outlive its event. */
  record Spell(boolean ofSkill, String spelling) implements Change {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.spell(this);
    }
  }
}
