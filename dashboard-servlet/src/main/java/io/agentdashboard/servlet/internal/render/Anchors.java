package io.agentdashboard.servlet.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.core.internal.common.Link;
import java.util.HexFormat;
import java.util.Map;

/** {@code url} in a document that stands alone, where a link can only lead to a node's place in the same file. */
public final class Anchors {

    Anchors() {}

    public String node(String id) {
        return "node-" + HexFormat.of().formatHex(id.getBytes(UTF_8));
    }

    public String here(Map<String, ?> parameters) {
        return "#" + (parameters.containsKey("node") ? node(String.valueOf(parameters.get("node"))) : "");
    }

    public String tab(String tab, Map<String, ?> parameters) {
        return here(parameters);
    }

    public String link(Link link) {
        return here(link.parameters());
    }

    public String parameter(String name) {
        return "";
    }
}
