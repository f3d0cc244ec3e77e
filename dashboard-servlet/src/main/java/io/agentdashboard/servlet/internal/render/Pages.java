package io.agentdashboard.servlet.internal.render;

import static java.util.Objects.requireNonNullElse;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateNotFoundException;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.MayLackInput;
import io.agentdashboard.core.internal.common.Standalone;
import io.agentdashboard.core.internal.engine.Address;
import io.agentdashboard.core.internal.engine.Engine;
import io.agentdashboard.core.internal.engine.Outcome;
import io.agentdashboard.core.internal.engine.Shell;
import io.agentdashboard.core.internal.replay.Replay;
import io.agentdashboard.servlet.internal.assets.Assets;
import io.agentdashboard.servlet.internal.http.Refusal;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders a screen as a whole page, or as the fragments that keep an open page current. Thread-safe. */
public final class Pages {

    private static final String FOLDER = "agent-dashboard/templates";

    /** A rendered page. */
    public record Page(int status, String html, List<Fragment> fragments) {}

    /** What a whole page needs to know of the request, and its fragments do not. */
    public record Delivery(
            boolean canStream, boolean canLogOut, @Nullable String base) {}

    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_33);
    private final Formats formats = new Formats();
    private final Assets assets;

    private final String label;

    public Pages(Dashboard dashboard, Assets assets) {
        this.label = dashboard.label();
        this.assets = assets;
        freemarker.setTemplateLoader(new MultiTemplateLoader(
                Stream.concat(Stream.of(Pages.class), dashboard.views().stream().map(Object::getClass))
                        .map(Class::getClassLoader)
                        .distinct()
                        .map(loader -> new ClassTemplateLoader(loader, FOLDER))
                        .toArray(TemplateLoader[]::new)));
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setLocale(Locale.US);
        freemarker.setLocalizedLookup(false);
        freemarker.setNumberFormat("c");
        freemarker.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
        freemarker.setWrapUncheckedExceptions(true);
        freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        freemarker.addAutoImport("ui", "shared/ui.ftlh");
        freemarker.addAutoImport("runs", "shared/runs.ftlh");
        freemarker.addAutoImport("logs", "shared/logs.ftlh");
        freemarker.addAutoImport("cards", "shared/cards.ftlh");
        freemarker.addAutoImport("findings", "shared/findings.ftlh");
        freemarker.addAutoImport("charts", "shared/charts.ftlh");
        freemarker.setLazyAutoImports(true);
    }

    public Page page(Address address, Engine.Screen screen, Delivery delivery) {
        return render(address, screen, delivery);
    }

    public List<Fragment> fragments(Address address, Engine.Screen screen) {
        if (screen.outcome() instanceof Outcome.Shown shown && !shown.hasPage()) {
            return List.of();
        }
        return render(address, screen, null).fragments();
    }

    /** A document that needs no server. */
    public String document(String template, Standalone model) {
        try {
            return process(
                    template + ".ftlh", Map.of("model", model, "assets", assets, "url", new Anchors(), "fmt", formats));
        } catch (TemplateException | IOException e) {
            throw new IllegalStateException("The document cannot be rendered", e);
        }
    }

    public String login(Record form) {
        try {
            return process("shared/login.ftlh", Map.of("form", form, "assets", assets));
        } catch (TemplateException | IOException e) {
            throw new IllegalStateException("The login page cannot be rendered", e);
        }
    }

    private Page render(Address address, Engine.Screen screen, @Nullable Delivery delivery) {
        try {
            return render(address, screen.shell(), screen.outcome(), delivery);
        } catch (TemplateException | IOException e) {
            if (!(screen.outcome() instanceof Outcome.Shown shown)) {
                throw new IllegalStateException("The error page cannot be rendered", e);
            }
            Outcome failed = new Outcome.Failed(Outcome.Reason.INTERNAL_ERROR, Failures.explain(culprit(shown, e), e));
            return render(address, new Engine.Screen(failed, screen.shell()), delivery);
        }
    }

    private Page render(Address address, Shell shell, Outcome outcome, @Nullable Delivery delivery)
            throws TemplateException, IOException {
        FragmentDirective live = new FragmentDirective();
        Map<String, Object> variables = new HashMap<>(Map.of(
                "shell",
                shell,
                "dashboardLabel",
                label,
                "url",
                new Links(address, shell, assets),
                "fmt",
                formats,
                "live",
                live,
                "streaming",
                delivery == null,
                "delivery",
                requireNonNullElse(delivery, new Delivery(true, false, null)),
                "now",
                Instant.now()));
        Optional.ofNullable(shell.replay()).map(Replay::at).ifPresent(moment -> variables.put("pastMoment", moment));
        int status = 200;
        if (outcome instanceof Outcome.Shown shown) {
            variables.put("template", shown.template());
            variables.put("model", shown.model());
            variables.put("lacksInput", shown.model() instanceof MayLackInput form && form.missing() != null);
        } else if (outcome instanceof Outcome.Failed failed) {
            variables.put("template", "shared/failure");
            variables.put("model", failed);
            status = Refusal.of(failed).status();
        }
        String html = process("shared/layout.ftlh", variables);
        return new Page(status, html, live.fragments());
    }

    private String process(String template, Map<String, Object> variables) throws TemplateException, IOException {
        StringWriter html = new StringWriter();
        freemarker.getTemplate(template).process(variables, html);
        return html.toString();
    }

    /** Freemarker's own message can quote the data, so give the author the place instead. */
    private static String culprit(Outcome.Shown shown, Exception failure) {
        String template = "The template " + shown.template() + ".ftlh";
        if (failure.getCause() instanceof ParseException syntax) {
            return template + ", at line " + syntax.getLineNumber() + ",";
        }
        if (failure.getCause() instanceof TemplateNotFoundException) {
            return template + ", which is not in " + FOLDER + " on the class path,";
        }
        return failure instanceof TemplateException e
                ? template + ", at line " + e.getLineNumber() + " of " + e.getTemplateSourceName() + ","
                : template;
    }
}
