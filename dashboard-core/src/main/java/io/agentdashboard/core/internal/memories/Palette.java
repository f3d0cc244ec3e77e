package io.agentdashboard.core.internal.memories;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives types their colours. Four customary types always have their own; the others take what is free. */
public record Palette(Map<String, String> colours) {

    private static final Map<String, String> CUSTOMARY = Map.of(
            "learning",
            "learning",
            "trajectory",
            "trajectory",
            "procedure",
            "procedure",
            "episode",
            "episode",
            "learnings",
            "learning",
            "trajectories",
            "trajectory",
            "procedures",
            "procedure",
            "episodes",
            "episode");
    private static final int HUES = 6;
    private static final String PLAIN = "plain";

    /** Takes the types in the order in which they deserve a colour. */
    static Palette of(List<String> types) {
        Map<String, String> colours = new LinkedHashMap<>();
        int used = 0;
        for (String type : types) {
            if (CUSTOMARY.containsKey(type)) {
                colours.put(type, CUSTOMARY.get(type));
            } else if (used < HUES && !colours.containsKey(type)) {
                colours.put(type, "hue" + ++used);
            }
        }
        return new Palette(colours);
    }

    /** The name of a type's colour. */
    public String of(@Nullable String type) {
        return colours.getOrDefault(type, PLAIN);
    }
}
