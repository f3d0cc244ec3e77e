package io.agentdashboard.core.internal.services;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.service.LogTailSource;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.api.service.ServiceSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.LineChart;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.EverySource;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One section of a service's state. */
public final class ServiceView extends BuiltInView {

    private static final String LOGS = "Logs";

    /** The page. It has either panels or a log. */
    public record Model(
            String source,
            List<String> services,
            String section,
            List<String> sections,
            List<ServiceSource.Warning> warnings,
            List<Panel> panels,
            @Nullable LogTail log) {

        public LineChart chart(Panel panel) {
            return LineChart.of(
                    Map.of(
                            panel.title(),
                            panel.series().stream().map(Panel.Reading::value).toList()),
                    1,
                    0);
        }
    }

    private final boolean named;

    private ServiceView(String path, boolean named) {
        super(
                path,
                "Services",
                "service-status",
                ServiceSource.class,
                named ? OptionalInt.empty() : OptionalInt.of(100));
        this.named = named;
    }

    /** The menu's entry, which shows the first service. */
    public static ServiceView first() {
        return new ServiceView("/services", false);
    }

    public static ServiceView named() {
        return new ServiceView("/services/{source}", true);
    }

    @Override
    public Model model(ViewRequest request) {
        List<ServiceSource> all = EverySource.with(request, ServiceSource.class);
        List<String> ids = all.stream().map(DataSource::id).toList();
        ServiceSource source = !named
                ? request.source(ServiceSource.class)
                : all.stream()
                        .filter(service -> service.id().equals(request.pathValue("source")))
                        .findFirst()
                        .orElseThrow(() -> ViewException.notFound(
                                "There is no such service. The services are: " + String.join(", ", ids) + "."));
        List<String> own = source.sections();
        List<String> sections = new ArrayList<>(own);
        if (source instanceof LogTailSource && request.clearance().allows(LogTail.CLEARANCE)) {
            sections.add(LOGS);
        }
        String wanted = request.parameter("section").orElse(own.get(0));
        List<ServiceSource.Warning> warnings = new SourceProblems().attempt(source, source::warnings);
        if (source instanceof LogTailSource logs && wanted.equalsIgnoreCase(LOGS)) {
            return new Model(source.id(), ids, LOGS, sections, warnings, List.of(), LogTail.of(request, logs));
        }
        String section = own.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> ViewException.notFound(
                        "This service has no such section. It has: " + String.join(", ", sections) + "."));
        String item = request.parameter("item").orElse(null);
        List<Panel> panels = source.panels(section, item);
        if (item != null && panels.isEmpty()) {
            throw ViewException.notFound("This section has no such item.");
        }
        return new Model(
                source.id(),
                ids,
                section,
                sections,
                warnings,
                panels.stream()
                        .map(panel -> cleared(panel, request.clearance()))
                        .toList(),
                null);
    }

    private static Panel cleared(Panel panel, Sensitivity clearance) {
        return clearance.allows(panel.sensitivity())
                ? panel
                : Panel.failed(
                        panel.title(),
                        "This is " + panel.sensitivity().name().toLowerCase(Locale.ROOT)
                                + ", which is above your clearance.");
    }
}
