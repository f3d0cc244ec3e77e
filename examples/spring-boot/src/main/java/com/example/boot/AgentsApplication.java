package com.example.boot;

import io.agentdashboard.core.Dashboard;
import io.agentdashboard.duckdb.DuckDbSource;
import io.agentdashboard.servlet.DashboardServlet;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.ContextClosedEvent;

/** Serves the dashboard at {@code /agents/}. The same code runs on Spring Boot 3.5 and 4. */
@SpringBootApplication
public class AgentsApplication {

    public static void main(String[] args) {
        SpringApplication.run(AgentsApplication.class, args);
    }

    @Bean
    ServletRegistrationBean<DashboardServlet> agents(
            @Value("${agent.database}") String database, ConfigurableApplicationContext context) {
        var servlet = new DashboardServlet(Dashboard.builder()
                .source(DuckDbSource.watch(Path.of(database)))
                .build());
        // Otherwise a graceful shutdown waits 30 seconds for an open page.
        ApplicationListener<ContextClosedEvent> onClose = closed -> servlet.endStreams();
        context.addApplicationListener(onClose);
        return new ServletRegistrationBean<>(servlet, "/agents/*");
    }
}
