package io.agentdashboard.cli.internal;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.guard.Guard;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The source providers and view modules in the launcher and in plug-in jars. The launcher knows no store itself. */
final class PlugIns {

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** A service file that cannot be read fails the same way at every step, so searching must end somewhere. */
    private static final int MAX_BROKEN = 50;

    private final List<Option> options = new ArrayList<>(Options.ALL);
    private final List<DataSourceProvider> providers = new ArrayList<>();
    private final List<ViewModule> views = new ArrayList<>();
    private final List<BrokenPlugIn> broken = new ArrayList<>();

    /** The jars share one class loader, so that a plug-in's libraries can lie beside it. */
    PlugIns(List<String> folders) {
        ClassLoader loader = new URLClassLoader(
                folders.stream()
                        .flatMap(folder -> jars(Path.of(folder)).stream())
                        .toArray(URL[]::new),
                PlugIns.class.getClassLoader());
        // Threads inherit it, and libraries look for their resources with it.
        Thread.currentThread().setContextClassLoader(loader);
        load(DataSourceProvider.class, loader).forEach(this::add);
        views.addAll(load(ViewModule.class, loader));
    }

    /** The launcher's options and the providers'. */
    List<Option> options() {
        return options;
    }

    /** An option may be unknown because its plug-in did not load, and then no page would ever say so. */
    Flags parse(String[] arguments) {
        try {
            return Flags.parse(options, arguments);
        } catch (Mistake e) {
            throw new Mistake(e.getMessage()
                    + broken.stream()
                            .map(plugIn -> " A plug-in did not load: " + plugIn.cause())
                            .collect(Collectors.joining()));
        }
    }

    /** Adds the pages, and the sources that the settings name or, if they name none, those at the usual places. */
    void install(Dashboard.Builder dashboard, DataSourceProvider.Settings settings) {
        if (!open(dashboard, provider -> provider.open(settings))) {
            open(dashboard, provider -> provider.openDefaults(settings));
        }
        open(dashboard, provider -> provider.openCompanions(settings));
        views.forEach(view -> attempt(view.getClass(), () -> dashboard.view(view)));
        broken.forEach(dashboard::source);
    }

    private boolean open(Dashboard.Builder dashboard, Function<DataSourceProvider, List<DataSource>> opener) {
        boolean any = false;
        for (DataSourceProvider provider : providers) {
            for (DataSource source : attempt(provider.getClass(), () -> refusingBadValues(provider, opener))
                    .orElse(List.of())) {
                any |= attempt(provider.getClass(), () -> dashboard.source(source))
                        .isPresent();
            }
        }
        return any;
    }

    private static List<DataSource> refusingBadValues(
            DataSourceProvider provider, Function<DataSourceProvider, List<DataSource>> opener) {
        try {
            return opener.apply(provider);
        } catch (IllegalArgumentException e) {
            throw new Mistake(String.valueOf(e.getMessage()));
        }
    }

    /** Providers may share an option, so that a new built-in one does not disable a plug-in that had the name first. */
    private void add(DataSourceProvider provider) {
        attempt(provider.getClass(), provider::options).ifPresent(own -> {
            Optional<Option> clash = own.stream()
                    .filter(option -> options.stream()
                            .anyMatch(other -> other.name().equals(option.name())
                                    && (Options.ALL.contains(other) || other.kind() != option.kind())))
                    .findFirst();
            if (clash.isPresent()) {
                fail(
                        shortName(provider.getClass()),
                        "Its option --" + clash.get().name() + " is taken.");
            } else {
                own.stream()
                        .filter(option ->
                                options.stream().noneMatch(other -> other.name().equals(option.name())))
                        .forEach(options::add);
                providers.add(provider);
            }
        });
    }

    private <T> List<T> load(Class<T> service, ClassLoader loader) {
        List<T> loaded = new ArrayList<>();
        Iterator<ServiceLoader.Provider<T>> found =
                ServiceLoader.load(service, loader).stream().iterator();
        while (broken.size() < MAX_BROKEN) {
            try {
                if (!found.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<T> next = found.next();
                attempt(next.type(), next::get).ifPresent(loaded::add);
            } catch (ServiceConfigurationError | LinkageError e) {
                fail("plug-in", "A class cannot be loaded (" + e.getMessage() + ").");
            }
        }
        return loaded;
    }

    private <T> Optional<T> attempt(Class<?> plugIn, Callable<@Nullable T> work) {
        String culprit = "The plug-in " + plugIn.getName();
        try (Guard guard = new Guard(culprit, PATIENCE)) {
            return Optional.ofNullable(guard.call("load", work, late -> {}));
        } catch (Mistake e) {
            throw e;
        } catch (RuntimeException e) {
            // The builder's refusals name a path or an id, and nothing stored.
            fail(
                    shortName(plugIn),
                    e instanceof IllegalArgumentException
                            ? String.valueOf(e.getMessage())
                            : Failures.explain(culprit, e));
            return Optional.empty();
        }
    }

    /** Not getSimpleName, which loads an outer class that may be missing. */
    private static String shortName(Class<?> type) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1);
    }

    private void fail(String name, String cause) {
        if (broken.stream().noneMatch(other -> other.cause().equals(cause))) {
            broken.add(new BrokenPlugIn(
                    broken.stream().anyMatch(other -> other.id().equals(name)) ? name + "-" + broken.size() : name,
                    cause));
        }
    }

    private List<URL> jars(Path folder) {
        List<URL> jars = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(
                            path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList()) {
                try {
                    new JarFile(file.toFile()).close();
                    jars.add(file.toUri().toURL());
                } catch (IOException e) {
                    fail(String.valueOf(file.getFileName()), file + " is not a readable jar.");
                }
            }
        } catch (IOException e) {
            throw new Mistake("--plugins needs a readable folder of jars, which " + folder + " is not.");
        }
        return jars;
    }
}
