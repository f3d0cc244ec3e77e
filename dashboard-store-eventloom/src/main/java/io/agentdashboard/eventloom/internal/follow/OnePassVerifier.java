package io.agentdashboard.eventloom.internal.follow;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.api.log.LogVerifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadPoolExecutor;

/** Checks logs with the same reader that follows them, on all cores. */
public final class OnePassVerifier implements LogVerifier {

    @Override
    public void verify(Path path, Listener listener) {
        Listing listing;
        try {
            listing = Listing.of(path);
        } catch (IOException e) {
            listener.skipped(Problems.skipped(path, e));
            return;
        }
        ThreadPoolExecutor workers = Pools.of("log-parser", Runtime.getRuntime().availableProcessors());
        try {
            listing.files().forEach(file -> verify(new FollowedLog(file, workers, List.of()), listener));
        } finally {
            Threads.stop(workers);
        }
        listing.skipped().forEach(listener::skipped);
    }

    private static void verify(FollowedLog log, Listener listener) {
        while (log.advance(2 * LogFolder.SLICE)) {
            Optional.ofNullable(log.outcome().log()).ifPresent(partly -> listener.progress(partly.description()));
        }
        FollowedLog.Outcome outcome = log.outcome();
        if (outcome.log() != null) {
            listener.verified(outcome.log().description());
        } else {
            listener.skipped(requireNonNull(outcome.skipped()));
        }
    }
}
