package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several names in one parameter, between commas. One that holds a comma is quoted as in CSV: {@code a,"b,c"}. */
public record NameList(List<String> names) {

    private static final int MAX_NAMES = 50;
    private static final Pattern NAME = Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^,]*+))(?:,|\\z)");

    public NameList {
        names = names.stream().filter(name -> !name.isEmpty()).distinct().toList();
    }

    /** The names in one parameter, and the one name, taken as it is, in another. A form adds to the list by that. */
    public static NameList of(ViewRequest request, String list, String single) {
        Stream<String> listed = NAME.matcher(request.parameter(list).orElse(""))
                .results()
                .map(name -> name.group(1) != null
                        ? name.group(1).replace("\"\"", "\"")
                        : name.group(2).strip());
        NameList names = new NameList(
                Stream.concat(listed, request.parameter(single).stream()).toList());
        if (names.names.size() > MAX_NAMES) {
            throw ViewException.badRequest(list + " takes up to " + MAX_NAMES + " names.");
        }
        return names;
    }

    /** As a parameter's value. */
    public String text() {
        return names.stream()
                .map(name -> name.matches("(?s)\\s.*|.*\\s|.*[\",].*") ? '"' + name.replace("\"", "\"\"") + '"' : name)
                .collect(Collectors.joining(","));
    }

    public NameList without(String name) {
        return new NameList(names.stream().filter(other -> !other.equals(name)).toList());
    }
}
