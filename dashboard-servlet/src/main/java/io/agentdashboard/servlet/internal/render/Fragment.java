package io.agentdashboard.servlet.internal.render;

import java.util.ArrayList;
import java.util.List;

/**
 * A named part of a page that can be replaced on its own.
 *
 * @param outline the HTML without its inner fragments: if that is unchanged, only they can need replacing
 */
public record Fragment(String name, String html, String outline, List<Fragment> inner) {

    /** The fewest fragments that bring a page that shows {@code before} up to {@code after}. */
    public static List<Fragment> changed(List<Fragment> before, List<Fragment> after) {
        List<Fragment> changed = new ArrayList<>();
        for (Fragment fragment : after) {
            before.stream()
                    .filter(old -> old.name.equals(fragment.name) && old.outline.equals(fragment.outline))
                    .findFirst()
                    .ifPresentOrElse(
                            old -> changed.addAll(changed(old.inner, fragment.inner)), () -> changed.add(fragment));
        }
        return changed;
    }
}
