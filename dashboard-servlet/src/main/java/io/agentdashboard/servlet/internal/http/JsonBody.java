package io.agentdashboard.servlet.internal.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.core.internal.common.NameList;
import io.agentdashboard.core.internal.engine.Address;
import jakarta.servlet.http.HttpServletRequest;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the JSON object of a POST as the parameters that the same GET would have. */
public final class JsonBody {

    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private JsonBody() {}

    /** The gate has already bounded the body's length. */
    public static Address addTo(Address address, HttpServletRequest request) throws IOException {
        JsonNode body;
        try {
            body = MAPPER.readTree(request.getInputStream().readNBytes(Math.max(0, request.getContentLength())));
        } catch (JsonProcessingException | CharConversionException e) {
            body = MissingNode.getInstance();
        }
        if (!body.isObject()) {
            throw new Refusal(400, "bad_request", "The body must be a JSON object, such as {\"query\": \"words\"}.");
        }
        Map<String, String> parameters = new HashMap<>(address.parameters());
        JsonNode fields = body;
        fields.fieldNames().forEachRemaining(name -> parameters.put(name, text(name, fields.get(name))));
        parameters.values().removeIf(String::isEmpty);
        return new Address(address.segments(), parameters, address.clearance());
    }

    private static String text(String name, JsonNode value) {
        if (value.isArray() && name.equals("collections")) {
            List<String> names = new ArrayList<>();
            value.forEach(item -> names.add(text("Each of collections", item)));
            return new NameList(names).text();
        }
        if (value.isContainerNode()) {
            throw new Refusal(400, "bad_request", name + " must be a text or a number.");
        }
        return value.isNull() ? "" : value.asText();
    }
}
