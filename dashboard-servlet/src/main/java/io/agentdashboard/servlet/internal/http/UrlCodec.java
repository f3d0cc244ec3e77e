package io.agentdashboard.servlet.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Puts any text into a URL and gets it back.
 *
 * <p>Containers and proxies refuse or rewrite a slash, backslash, percent sign, semicolon or control character in a
 * path even when it is percent-encoded, and browsers resolve {@code .} and {@code ..} away. So in a path segment these
 * are written as a tilde and two hex digits, as is the tilde itself, and the empty text is a lone tilde.
 */
public final class UrlCodec {

    private static final Pattern FRAGILE = Pattern.compile("[/\\\\%;~\\x00-\\x1F\\x7F]|^\\.(?=\\.?\\z)");
    private static final Pattern TILDE_ESCAPE = Pattern.compile("~(2[5EF]|3B|5C|7[EF]|[01][0-9A-F])");

    private UrlCodec() {}

    public static String encodeSegment(String text) {
        String sturdy = FRAGILE.matcher(text)
                .replaceAll(match -> "~%02X".formatted((int) match.group().charAt(0)));
        return text.isEmpty() ? "~" : encode(sturdy).replace("%7E", "~");
    }

    public static String encodePath(List<String> segments) {
        return segments.stream().map(UrlCodec::encodeSegment).collect(Collectors.joining("/"));
    }

    /** A query with its question mark, or the empty text. */
    public static String encodeQuery(Map<String, String> parameters) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        parameters.forEach((name, value) -> query.add(encode(name) + "=" + encode(value)));
        return query.toString();
    }

    static String decodeSegment(String segment) {
        String sturdy = decode(segment.replace("+", "%2B"));
        return sturdy.equals("~")
                ? ""
                : TILDE_ESCAPE
                        .matcher(sturdy)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    /** The first non-empty value of each name. Decoded here because a container may not use UTF-8. */
    static Map<String, String> decodeQuery(@Nullable String query) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String pair : requireNonNullElse(query, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2 && !parts[1].isEmpty()) {
                parameters.putIfAbsent(decode(parts[0]), decode(parts[1]));
            }
        }
        return parameters;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "bad_request", "The URL has a % that is not followed by two hex digits.");
        }
    }
}
