package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import java.util.OptionalInt;

/** All that needs attention. */
public final class CheckupView extends BuiltInView {

    private final Checkup checkup;

    public CheckupView(Checkup checkup) {
        super("/diagnosis", "Needs attention", "all-findings", DataSource.class, OptionalInt.empty());
        this.checkup = checkup;
    }

    @Override
    public Checkup.Report model(ViewRequest request) {
        return checkup.of(request);
    }
}
