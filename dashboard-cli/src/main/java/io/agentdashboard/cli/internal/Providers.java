package io.agentdashboard.cli.internal;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import java.util.List;
import java.util.ServiceLoader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The kinds of source on the class path. The launcher knows no store by itself. */
final class Providers {

    private final List<DataSourceProvider> providers = ServiceLoader.load(DataSourceProvider.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    static DataSourceProvider.Settings settings(CommandSpec parsed) {
        return name -> {
            OptionSpec option = parsed.findOption("--" + name);
            return option == null ? List.of() : option.originalStringValues();
        };
    }

    void addOptionsTo(CommandSpec command) {
        for (DataSourceProvider provider : providers) {
            for (DataSourceProvider.Option option : provider.options()) {
                command.addOption(OptionSpec.builder("--" + option.name())
                        .paramLabel(option.valueLabel())
                        .description(option.description())
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build());
            }
        }
    }

    /** The sources that the settings name or, if they name none, those at the usual places. */
    List<DataSource> open(DataSourceProvider.Settings settings) {
        try {
            List<DataSource> named = providers.stream()
                    .flatMap(provider -> provider.open(settings).stream())
                    .toList();
            return named.isEmpty()
                    ? providers.stream()
                            .flatMap(provider -> provider.openDefaults(settings).stream())
                            .toList()
                    : named;
        } catch (IllegalArgumentException e) {
            throw new Mistake(String.valueOf(e.getMessage()));
        }
    }
}
