package dev.muster.evaluation;

/** A way to form a team that {@code best}, with the network's own settings, is compared with. */
record Rival(String name, boolean isSetting) {}
