package dev.muster.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One validated change to a network, in the units of {@link Amounts}. */
public sealed interface Change {

  /**
   * Replaces any collaboration with this id.
   *
   * @param postdated its time lay in the future when it arrived, so it does not move the window
   */
  record Collaborate(
      String id, List<String> participants, long weight, @Nullable Long time, boolean postdated)
      implements Change {}

  /** Removes a collaboration. */
  record Retract(String id) implements Change {}

  /** Sets a person's level in a skill; 0 takes it away. */
  record SetSkill(String person, String skill, int level) implements Change {}

  /** Sets a person's details; null leaves one as it was. */
  record Describe(
      String person, @Nullable String name, @Nullable Boolean available, @Nullable Long cost)
      implements Change {}

  /** Removes a person and every mention of them. */
  record Erase(String person) implements Change {}

  /** Changes settings; null leaves one as it was. */
  record Configure(
      @Nullable Long minTieWeight,
      @Nullable Integer minCollaborations,
      @Nullable Integer windowDays,
      @Nullable Boolean splitWeight,
      @Nullable Boolean caseSensitiveIds,
      @Nullable Integer replicas)
      implements Change {}

  /** The preferred spelling of a name. It is stored because it can outlive its event. */
  record Spell(boolean ofSkill, String spelling) implements Change {}
}
