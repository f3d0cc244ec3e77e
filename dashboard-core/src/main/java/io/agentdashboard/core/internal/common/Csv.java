package io.agentdashboard.core.internal.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Comma-separated values that are safe to open in a spreadsheet. */
public final class Csv {

    public static final String MEDIA_TYPE = "text/csv;charset=utf-8";

    /** What a spreadsheet would run as a formula, even after blanks. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+@-]");

    private Csv() {}

    /** The first line. Its byte-order mark makes spreadsheets read UTF-8. */
    public static byte[] header(String names) {
        return ("\uFEFF" + names + "\r\n").getBytes(UTF_8);
    }

    public static String line(@Nullable Object... values) {
        return Arrays.stream(values)
                .map(value -> cell(Objects.toString(value, "")))
                .collect(Collectors.joining(",", "", "\r\n"));
    }

    /** Semicolons and tabs are quoted too, as some spreadsheets split on them. */
    static String cell(String value) {
        String text = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
        return text.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
