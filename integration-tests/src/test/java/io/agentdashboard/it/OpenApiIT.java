package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds docs/openapi.yaml against the demo's answers. */
class OpenApiIT extends ServesTheDemo {

    private final JsonNode document = new YAMLMapper().readTree(new File("../docs/openapi.yaml"));
    private final Set<String> answered = new TreeSet<>();

    OpenApiIT() throws IOException {}

    @Test
    void everyRouteIsDescribedAndAnswersAsDescribed() throws IOException {
        List<String> paths = new ArrayList<>(addresses);
        for (JsonNode run : demo.json("/sessions?kind=run").get("sessions")) {
            Stream.of("", "/dag", "/energy", "/llm", "/sandbox", "/decisions", "/timeline", "/diagnosis")
                    .forEach(tab ->
                            paths.add("/sessions/" + run.get("session_id").asText() + tab));
        }
        demo.json("/services")
                .get("sections")
                .forEach(section ->
                        paths.add("/services?section=" + section.asText().toLowerCase(Locale.ROOT)));

        paths.forEach(path -> check("get", demo.get("/api" + path), "200"));
        check("get", demo.get("/health"), "200");
        check("post", demo.post("/api/search", "{\"query\": \"test\", \"max_results\": 3}"), "200");
        check(
                "post",
                demo.post(
                        "/api/contacts/"
                                + demo.json("/contacts").at("/contacts/0/id").asText() + "/reveal-email",
                        ""),
                "200");
        check("get", demo.get("/api/sessions/absent"), "default");
        check("get", demo.get("/api/search"), "default");

        assertThat(document.findValuesAsText("operationId")).containsExactlyInAnyOrderElementsOf(answered);
    }

    @Test
    void everyParameterThatAPageReadsForItsAnswerIsDescribed() throws IOException {
        Set<String> described = new HashSet<>(document.findValuesAsText("name"));
        Pattern read = Pattern.compile("(?:\\.(?:intP|p)arameter\\(|\\(request, )\"(\\w+)\"[,)]");
        try (Stream<Path> files = Files.walk(Path.of("../dashboard-core/src/main/java"))) {
            // The Graph page's own parameters say only what is drawn.
            for (Path file : files.filter(path -> path.toString().matches(".*(?<!GraphView|Scene)\\.java"))
                    .toList()) {
                assertThat(read.matcher(Files.readString(file)).results().map(name -> name.group(1)))
                        .as(file.toString())
                        .isSubsetOf(described);
            }
        }
    }

    private void check(String method, HttpResponse<String> answer, String status) {
        String path = answer.uri().getRawPath();
        JsonNode operation = document.get("paths")
                .propertyStream()
                .filter(route -> path.matches(route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .min(Comparator.comparing(
                        route -> route.getKey().chars().filter(c -> c == '{').count()))
                .orElseThrow(() -> new AssertionError(path + " is not described"))
                .getValue()
                .get(method);
        JsonNode response = operation.at("/responses/" + status);
        String type = answer.headers().firstValue("Content-Type").orElseThrow().split(";")[0];
        JsonNode content = (response.has("$ref")
                        ? document.at(response.get("$ref").asText().substring(1))
                        : response)
                .get("content");

        assertThat(answer.statusCode() == 200)
                .as("%s: %s", answer.uri(), answer.body())
                .isEqualTo(status.equals("200"));
        assertThat(content.fieldNames()).toIterable().as(path).contains(type);
        if (type.equals("application/json")) {
            ObjectNode schema = content.get(type).get("schema").deepCopy();
            schema.set("$defs", document.at("/components/schemas"));
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(schema.toString().replace("#/components/schemas/", "#/$defs/"))
                            .validate(answer.body(), InputFormat.JSON))
                    .as(answer.uri().toString())
                    .isEmpty();
        }
        answered.add(operation.get("operationId").asText());
    }
}
