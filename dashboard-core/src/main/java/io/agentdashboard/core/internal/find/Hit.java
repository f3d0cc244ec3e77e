package io.agentdashboard.core.internal.find;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.core.internal.common.Link;

/** Something that was found: what it is called, where it is, and its page. */
public record Hit(String source, String title, String context, Link link) {

    private static final int LENGTH = 200;

    static Hit of(DataSource source, String title, String context, Link link) {
        return new Hit(source.id(), Clip.keepingStart(title, LENGTH), Clip.keepingStart(context, LENGTH), link);
    }
}
