package io.agentdashboard.core.internal.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.view.Download;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import java.util.Locale;
import java.util.OptionalInt;

/** A whole prompt or response, as a text file. */
public final class CallTextDownload extends BuiltInView {

    private final CallText.Part part;

    public CallTextDownload(CallText.Part part) {
        super(
                "/sessions/{id}/llm/{call}/" + name(part),
                "Model call",
                "calls",
                ModelCallSource.class,
                OptionalInt.empty());
        this.part = part;
    }

    @Override
    public Sensitivity sensitivity() {
        return Sensitivity.CONFIDENTIAL;
    }

    @Override
    public Download model(ViewRequest request) {
        ModelCall call = CallView.call(request);
        CallText text = request.source(ModelCallSource.class)
                .callText(request.run().id(), call.id(), part, Integer.MAX_VALUE)
                .orElseThrow(() -> ViewException.notFound("This call's " + name(part) + " was not recorded."));
        return new Download(
                "call-" + call.id() + "-" + name(part) + ".txt",
                "text/plain;charset=utf-8",
                out -> out.write(text.text().getBytes(UTF_8)));
    }

    private static String name(CallText.Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }
}
