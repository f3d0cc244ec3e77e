package io.agentdashboard.signet.internal;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Workers;
import io.agentdashboard.signet.internal.daemon.Daemon;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sections of the daemon's page. Their panels are read at once, and each fails alone. Thread-safe. */
public final class Sections {

    static final String HEALTH = "Health";
    static final String PIPELINE = "Pipeline";
    static final String ACTIVITY = "Activity";
    static final String INVENTORY = "Inventory";

    public static final List<String> TITLES = List.of(HEALTH, PIPELINE, ACTIVITY, INVENTORY);

    private final Workers workers;
    private final HealthPanels health;
    private final PipelinePanels pipeline;
    private final ActivityPanels activity;
    private final TaskPanels tasks;
    private final InventoryPanels inventory;

    /** Panels that quote memories, documents or prompts have the level {@code content}. */
    public Sections(Daemon daemon, Monitor monitor, MemoryList memories, Workers workers, Sensitivity content) {
        this.workers = workers;
        health = new HealthPanels(daemon, monitor);
        pipeline = new PipelinePanels(daemon, content);
        activity = new ActivityPanels(daemon, content);
        tasks = new TaskPanels(daemon, workers, monitor::changed, content);
        inventory = new InventoryPanels(daemon, memories, content);
    }

    public List<Panel> panels(String section, @Nullable String item) {
        List<Part> parts = switch (section) {
            case HEALTH -> item == null ? health.parts() : List.of();
            case PIPELINE -> item == null ? pipeline.parts() : List.of();
            case ACTIVITY -> item == null ? activity.parts(tasks.list()) : tasks.one(item);
            case INVENTORY -> item == null ? inventory.parts() : inventory.item(item);
            default -> List.of();
        };
        return workers.each(parts, part -> Answer.of(part.read())).value().stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
