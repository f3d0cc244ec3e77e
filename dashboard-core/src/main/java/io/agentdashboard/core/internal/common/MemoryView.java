package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import java.util.OptionalInt;

/** A page that shows what an agent remembers. That holds transcripts and the output of commands, as prompts do. */
public abstract class MemoryView extends BuiltInView {

    protected MemoryView(
            String path, String title, String template, Class<? extends DataSource> capability, OptionalInt menuOrder) {
        super(path, title, template, capability, menuOrder);
    }

    @Override
    public final Sensitivity sensitivity() {
        return Sensitivity.CONFIDENTIAL;
    }

    @Override
    public final boolean takesSessionId() {
        return true;
    }
}
