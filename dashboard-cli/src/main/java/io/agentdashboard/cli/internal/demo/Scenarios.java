package io.agentdashboard.cli.internal.demo;

import static io.agentdashboard.cli.internal.demo.Scenario.Ending.ASK_USER;
import static io.agentdashboard.cli.internal.demo.Scenario.Ending.COMMIT;
import static io.agentdashboard.cli.internal.demo.Scenario.Ending.RETRY;
import static io.agentdashboard.cli.internal.demo.Scenario.Ending.SPLIT;

import io.agentdashboard.cli.internal.demo.Scenario.Node;
import io.agentdashboard.cli.internal.demo.Scenario.Turn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the simulated agent works on. */
final class Scenarios {

    private static final String INTERFACE = "interface";
    private static final String CODE = "implementation";
    private static final String TESTS = "integration";

    private Scenarios() {}

    /** About three minutes, with a retry, a split and an escalation to the user. */
    static Scenario live() {
        return new Scenario(
                "Build a bike-share availability service: poll the station feeds, keep a history and"
                        + " serve forecasts",
                "dockwatch",
                14,
                1.0,
                List.of(
                        Node.of("stations", INTERFACE, "Define Station, Dock and Reading"),
                        Node.of("feed_client", CODE, "Poll the station feed, backing off on errors", "stations"),
                        Node.of("history", CODE, "Store readings and roll them up by hour", "stations"),
                        Node.of("geofence", CODE, "Find the stations within a walking distance", "stations"),
                        Node.of("forecast", CODE, "Predict the free docks for the next hour", "feed_client", "history"),
                        Node.of("service", TESTS, "Test the service from feed to forecast", "forecast")),
                List.of(
                        Turn.of("stations", COMMIT, 0),
                        Turn.of("feed_client", RETRY, 9, 4, 9),
                        Turn.of("feed_client", COMMIT, 4, 0),
                        Turn.of("history", SPLIT, 14, 7, 7),
                        Turn.of("history__split_0", COMMIT, 3, 0),
                        Turn.of("history__split_1", COMMIT, 0),
                        Turn.of("geofence", ASK_USER, 2, 8, 21),
                        Turn.of("forecast", COMMIT, 18, 11, 3, 0),
                        Turn.of("service", COMMIT, 2, 0)),
                "PARTIAL");
    }

    /** Oldest first. */
    static List<Scenario> finished() {
        return List.of(
                subtitles("PARTIAL", Turn.of("webvtt", RETRY, 13, 5, 13), Turn.of("webvtt", ASK_USER, 5, 13, 5)),
                new Scenario(
                        "Move the seed catalogue from spreadsheets into SQLite",
                        "seedbank",
                        null,
                        null,
                        List.of(
                                Node.of("importer", CODE, "Read the spreadsheets, with their merged cells"),
                                Node.of("catalogue", CODE, "Write varieties and stock to SQLite", "importer")),
                        List.of(Turn.of("importer", RETRY, 6, 6, 6), Turn.of("importer", ASK_USER, 6, 9, 13)),
                        "FAILED"),
                new Scenario(
                        "Add keyboard shortcuts to the metronome",
                        "metronome",
                        10,
                        null,
                        List.of(
                                Node.of("keymap", INTERFACE, "Define the actions and their default keys"),
                                Node.of("tap_tempo", CODE, "Set the tempo from taps on the space bar", "keymap"),
                                Node.of("help_screen", CODE, "List the shortcuts", "keymap")),
                        List.of(Turn.of("keymap", COMMIT, 0), Turn.of("tap_tempo", COMMIT, 5, 0)),
                        "ABORTED"),
                subtitles(
                        "COMPLETED",
                        Turn.of("webvtt", COMMIT, 13, 5, 0),
                        Turn.of("commands", COMMIT, 0),
                        Turn.of("round_trip", COMMIT, 2, 2, 0)));
    }

    /** It is tried twice, so that there are two runs to compare. */
    private static Scenario subtitles(String status, Turn... afterTheStart) {
        return new Scenario(
                "Write a subtitle tool that shifts, merges and converts SRT and WebVTT files",
                "cuetool",
                8,
                0.5,
                List.of(
                        Node.of("cues", INTERFACE, "Define Cue and Timestamp"),
                        Node.of("srt", CODE, "Read and write SRT", "cues"),
                        Node.of("webvtt", CODE, "Read and write WebVTT, keeping <v> and <i> tags", "cues"),
                        Node.of("commands", CODE, "Add shift, merge and convert", "srt", "webvtt"),
                        Node.of("round_trip", TESTS, "Convert both ways without loss", "commands")),
                Stream.concat(
                                Stream.of(Turn.of("cues", COMMIT, 0), Turn.of("srt", COMMIT, 4, 0)),
                                Arrays.stream(afterTheStart))
                        .toList(),
                status);
    }
}
