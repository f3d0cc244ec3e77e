package com.example.war;

import io.agentdashboard.core.Dashboard;
import io.agentdashboard.duckdb.DuckDbSource;
import io.agentdashboard.eventloom.EventloomSource;
import io.agentdashboard.servlet.DashboardFactory;
import jakarta.servlet.ServletConfig;
import java.nio.file.Path;

/** Named in {@code web.xml}, and so open to callers on this machine. */
public final class AgentsDashboard implements DashboardFactory {

    @Override
    public Dashboard dashboard(ServletConfig config) {
        Path database = Path.of(config.getServletContext().getInitParameter("database"));
        Path logs = Path.of(config.getServletContext().getInitParameter("logs"));
        return Dashboard.builder()
                .source(DuckDbSource.watch(database))
                .source(EventloomSource.watch(logs))
                .build();
    }
}
