FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip -pl dashboard-cli -am package

FROM eclipse-temurin:17-jre
COPY --from=build /src/dashboard-cli/target/agent-dashboard.jar /opt/agent-dashboard.jar
USER 10001:10001
# Other than on loopback, the launcher starts only with DASHBOARD_PASSWORD or DASHBOARD_TOKEN set.
ENV DASHBOARD_HOST=0.0.0.0 DASHBOARD_PORT=8765 DASHBOARD_DUCKDB=/data/perspt.db
EXPOSE 8765
HEALTHCHECK --interval=30s --timeout=5s --start-period=20s CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/$DASHBOARD_PORT && printf 'GET %s/health HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' \"$DASHBOARD_BASE_PATH\" >&3 && head -1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-jar", "/opt/agent-dashboard.jar"]
