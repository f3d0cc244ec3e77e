package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import java.util.OptionalInt;

/** The constant parts of a built-in page. */
public abstract class BuiltInView implements ViewModule {

    private final String path;
    private final String title;
    private final String template;
    private final Class<? extends DataSource> capability;
    private final OptionalInt menuOrder;

    protected BuiltInView(
            String path, String title, String template, Class<? extends DataSource> capability, OptionalInt menuOrder) {
        this.path = path;
        this.title = title;
        this.template = template;
        this.capability = capability;
        this.menuOrder = menuOrder;
    }

    @Override
    public final String path() {
        return path;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String template() {
        return template;
    }

    @Override
    public final Class<? extends DataSource> capability() {
        return capability;
    }

    @Override
    public final OptionalInt menuOrder() {
        return menuOrder;
    }

    /** Whether the page narrows to one log by {@code ?session_id=}, which the menu then carries from page to page. */
    public boolean takesSessionId() {
        return false;
    }

    /** Whether this page, rather than another at the same path, is what a request means. */
    public boolean claims(ViewRequest request) {
        return false;
    }

    /** Whether the page can show its run as it stood at an earlier moment. */
    public boolean replays() {
        return false;
    }
}
