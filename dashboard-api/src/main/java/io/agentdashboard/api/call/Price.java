package io.agentdashboard.api.call;

/**
 * What a model costs, in US dollars for a million tokens.
 *
 * @param label where the price comes from, as a reader is told
 * @param input for prompt tokens
 * @param output for response tokens
 */
public record Price(String label, double input, double output) {

    public Price {
        if (!(input >= 0 && output >= 0 && Double.isFinite(input + output))) {
            throw new IllegalArgumentException("A price is a number of dollars, zero or more.");
        }
    }
}
