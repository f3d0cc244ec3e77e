package io.agentdashboard.servlet.internal.http;

import io.agentdashboard.core.internal.engine.Address;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a request points at, below the mount.
 *
 * @param canonical where a page must be loaded from instead, relative to the request; null if this is the place.
 *     Links are relative, so the mount needs its trailing slash and no other page may have one.
 * @param root leads from the request to the mount, with a trailing slash
 */
public record Target(Address address, @Nullable String canonical, String root) {

    private static final Pattern PREFIX = Pattern.compile("/[\\w~-][\\w.~/-]*");

    public static Target of(HttpServletRequest request) {
        // The raw URI, because getPathInfo() has already decoded an encoded slash.
        List<String> raw = Arrays.stream(request.getRequestURI().split("/", -1))
                .skip(1)
                .map(Target::withoutPathParameters)
                .toList();
        List<String> below = raw.subList(Math.min(mountDepth(request), raw.size()), raw.size());
        List<String> segments = below.stream()
                .filter(segment -> !segment.isEmpty())
                .map(UrlCodec::decodeSegment)
                .toList();
        Address address = Address.of(segments, UrlCodec.decodeQuery(request.getQueryString()));

        String query = UrlCodec.encodeQuery(address.parameters());
        if (below.isEmpty() && !raw.isEmpty()) {
            return new Target(address, "./" + raw.get(raw.size() - 1) + "/" + query, "./");
        }
        boolean straySlash = below.size() > Math.max(1, segments.size());
        String up = "../".repeat(Math.max(0, below.size() - 1));
        String root = raw.equals(List.of("")) ? proxyPrefix(request) : "./" + up;
        return new Target(address, straySlash ? up + UrlCodec.encodePath(segments) + query : null, root);
    }

    /** What the page must declare as its base, if its own URL will not do. */
    public @Nullable String base() {
        return root.startsWith("/") ? root : null;
    }

    public boolean isJust(String segment) {
        return address.segments().equals(List.of(segment));
    }

    /** The first segment, or the empty text at the mount itself. */
    public String first() {
        return address.segments().isEmpty() ? "" : address.segments().get(0);
    }

    /** The address without its first segment. */
    public Address rest() {
        return Address.of(address.segments().subList(1, address.segments().size()), address.parameters());
    }

    /** A proxy that strips /prefix sends both /prefix and /prefix/ here as /. Only from the second do links work. */
    private static String proxyPrefix(HttpServletRequest request) {
        String prefix = request.getHeader("X-Forwarded-Prefix");
        return prefix != null && PREFIX.matcher(prefix).matches() ? prefix.replaceFirst("/?$", "/") : "./";
    }

    private static int mountDepth(HttpServletRequest request) {
        // Under the default mapping, "/", the servlet path is the whole path.
        boolean isDefault = request.getHttpServletMapping().getMappingMatch() == MappingMatch.DEFAULT;
        String mount = request.getContextPath() + (isDefault ? "" : request.getServletPath());
        return (int) mount.chars().filter(c -> c == '/').count();
    }

    private static String withoutPathParameters(String segment) {
        return segment.split(";", 2)[0];
    }
}
