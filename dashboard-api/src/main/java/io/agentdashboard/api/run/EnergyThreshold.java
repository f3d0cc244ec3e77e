package io.agentdashboard.api.run;

/**
 * Epsilon: a node is stable when its energy is strictly below it.
 *
 * @param value the threshold
 * @param assumed whether it is the agent's default because the store does not say
 */
public record EnergyThreshold(double value, boolean assumed) {}
