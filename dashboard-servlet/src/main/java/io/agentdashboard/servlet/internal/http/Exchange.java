package io.agentdashboard.servlet.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.view.Download;
import io.agentdashboard.core.internal.common.Failures;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** One request and its response, which always carries the security headers. */
public final class Exchange {

    private static final String CONTENT_SECURITY_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; connect-src 'self'; form-action 'self';"
            + " base-uri 'self'; frame-ancestors 'self'";

    private static final Pattern ACCEPTS_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");
    private static final int WORTH_COMPRESSING = 1024;

    private record ErrorBody(String error, @Nullable String message) {}

    private final HttpServletRequest request;
    private final HttpServletResponse response;

    public Exchange(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
        header("Content-Security-Policy", CONTENT_SECURITY_POLICY);
        header("X-Content-Type-Options", "nosniff");
        header("X-Frame-Options", "SAMEORIGIN");
        header("Referrer-Policy", "same-origin");
        header("Cache-Control", "no-store");
    }

    public static byte[] gzip(byte[] body) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream(body.length / 4);
        try (GZIPOutputStream out = new GZIPOutputStream(compressed)) {
            out.write(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }

    public HttpServletRequest request() {
        return request;
    }

    public HttpServletResponse response() {
        return response;
    }

    public boolean isRead() {
        return request.getMethod().equals("GET") || isHead();
    }

    public boolean isHead() {
        return request.getMethod().equals("HEAD");
    }

    public void header(String name, String value) {
        response.setHeader(name, value);
    }

    /** Not sendRedirect, which may make the location absolute and so lose a proxy's prefix. */
    public void redirect(String relativeLocation) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        header("Location", relativeLocation);
    }

    public void html(int status, String html) throws IOException {
        byte[] body = html.getBytes(UTF_8);
        send(status, "text/html;charset=utf-8", body, () -> gzip(body));
    }

    public void json(int status, Object value) throws IOException {
        byte[] body = Json.write(value);
        send(status, "application/json", body, () -> gzip(body));
    }

    public void download(Download download) throws IOException {
        response.setContentType(download.mediaType());
        header(
                "Content-Disposition",
                "attachment; filename=\"" + download.fileName().replaceAll("[^\\w.-]", "_") + "\"");
        try {
            if (!isHead()) {
                download.content().writeTo(response.getOutputStream());
            }
        } catch (RuntimeException e) {
            if (e instanceof SourceException && !response.isCommitted()) {
                response.resetBuffer();
                response.setHeader("Content-Disposition", "inline");
                throw new Refusal(503, "source_unavailable", String.valueOf(e.getMessage()));
            }
            // Makes the container break the connection off, so that half a file does not pass for a whole one.
            throw new IOException(Failures.explain("A download", e));
        }
    }

    public void refuse(Refusal refusal) throws IOException {
        refusal.headers().forEach(this::header);
        // A refused browser could not load a style sheet either, so it gets the bare sentence.
        if (requireNonNullElse(request.getHeader("Accept"), "").startsWith("text/html,application/xhtml")) {
            byte[] body = (refusal.getMessage() + "\n").getBytes(UTF_8);
            send(refusal.status(), "text/plain;charset=utf-8", body, () -> gzip(body));
        } else {
            json(refusal.status(), new ErrorBody(refusal.code(), refusal.getMessage()));
        }
    }

    public void send(int status, String contentType, byte[] plain, Supplier<byte[]> gzipped) throws IOException {
        byte[] body = plain;
        response.addHeader("Vary", "Accept-Encoding");
        if (plain.length >= WORTH_COMPRESSING
                && ACCEPTS_GZIP
                        .matcher(requireNonNullElse(request.getHeader("Accept-Encoding"), ""))
                        .find()) {
            header("Content-Encoding", "gzip");
            body = gzipped.get();
        }
        response.setStatus(status);
        response.setContentType(contentType);
        response.setContentLength(body.length);
        if (!isHead()) {
            response.getOutputStream().write(body);
        }
    }
}
