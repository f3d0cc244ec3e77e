package io.agentdashboard.servlet.internal.access;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.servlet.internal.http.Refusal;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a request comes from, and what it calls this server. Nothing here looks a name up. */
public final class Origin {

    private static final Pattern LOOPBACK = Pattern.compile("127(\\.\\d{1,3}){3}|::1|(0:){7}1");
    private static final Pattern PROXY_HEADER =
            Pattern.compile("(?i)forwarded|via|x-forwarded-.*|x-real-ip|x-original-forwarded-for|(x"
                    + "|true|x-cluster)-client-ip|cf-connecting-ip");

    private Origin() {}

    /** A Host header in lower case, without its port, brackets or final dot. */
    public static String hostName(String host) {
        return host.toLowerCase(Locale.ROOT).replaceFirst("^\\[(.*)](:\\d*)?$|^([^:]*?)\\.?(:\\d*)?$", "$1$3");
    }

    /** Over plain HTTP to another machine, a browser sends only an Origin. A script sends neither, and is no risk. */
    public static void refuseOtherSites(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        boolean own = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null
                        || Stream.of("Host", "X-Forwarded-Host")
                                .map(request::getHeader)
                                .anyMatch(origin.replaceFirst("^https?://", "")::equalsIgnoreCase);
        if (!own) {
            throw new Refusal(403, "forbidden", "Only the dashboard's own pages may send this request.");
        }
    }

    /** A proxy on this machine connects from loopback too, but on behalf of anybody. */
    static boolean isLocal(HttpServletRequest request) {
        // A filter or valve that resolves forwarding headers hides them, and may believe what the caller put there.
        ServletRequest inner = request instanceof ServletRequestWrapper wrapper ? wrapper.getRequest() : null;
        return LOOPBACK.matcher(bare(request.getRemoteAddr())).matches()
                && Collections.list(request.getHeaderNames()).stream().noneMatch(PROXY_HEADER.asMatchPredicate())
                && request.getAttribute("org.apache.tomcat.request.forwarded") == null
                && (!(inner instanceof HttpServletRequest wrapped) || isLocal(wrapped));
    }

    /** Whether the name can mean only this server, whatever anybody's DNS says. */
    static boolean isOwnName(String name, HttpServletRequest request) {
        return name.equals("localhost")
                || name.endsWith(".localhost")
                || LOOPBACK.matcher(name).matches()
                || canonical(name).equals(canonical(bare(request.getLocalAddr())));
    }

    /** The caller's address; for IPv6 its network, since one host commands a whole /64. */
    static String network(HttpServletRequest request) {
        String[] groups = canonical(bare(request.getRemoteAddr())).split(":", -1);
        return String.join(":", Arrays.asList(groups).subList(0, Math.min(4, groups.length)));
    }

    private static String canonical(String address) {
        try {
            // In brackets it is parsed as an IPv6 literal or refused, and never looked up.
            return address.contains(":")
                    ? InetAddress.getByName("[" + address + "]").getHostAddress()
                    : address;
        } catch (UnknownHostException e) {
            return address;
        }
    }

    private static String bare(@Nullable String address) {
        return requireNonNullElse(address, "unknown").replaceAll("[\\[\\]]|%.*", "");
    }
}
