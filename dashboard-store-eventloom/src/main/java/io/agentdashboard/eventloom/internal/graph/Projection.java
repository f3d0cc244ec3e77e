package io.agentdashboard.eventloom.internal.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import io.agentdashboard.eventloom.internal.rules.EntityFact;
import io.agentdashboard.eventloom.internal.rules.Facts;
import io.agentdashboard.eventloom.internal.rules.RelationFact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The graph of a stretch of one log. It only grows. Not thread-safe. */
final class Projection {

    /** How much of a summary is searched, and shown. */
    static final int MAX_TEXT = 2000;

    // What each takes of the heap, with its places in lists and maps, and without the characters of its texts.
    private static final int ENTITY_BYTES = 220;
    private static final int MENTION_BYTES = 64;
    private static final int RELATION_BYTES = 60;
    private static final int TEXT_BYTES = 40;

    private static final Set<String> HANDED_DOWN =
            Set.of("taskId", "task_id", "userId", "user_id", "goalTitle", "goal_title");

    final int firstSeq;
    /** In the order of their events. */
    final List<Mention> mentions = new ArrayList<>();

    final Map<String, Vertex.CitedFile> files = new HashMap<>();
    final Set<String> entityTypes = new TreeSet<>();
    final Set<String> relationTypes = new TreeSet<>();
    int events;
    int illegalRelations;
    /** About how much of the heap it takes. */
    volatile long bytes;

    private final Map<String, Entity> byName = new HashMap<>();
    /** Each event's type and actor in lower case, or null for a bad line. */
    private final List<@Nullable String> eventTexts = new ArrayList<>();

    private final Map<String, String> shared = new HashMap<>();

    Projection(int firstSeq) {
        this.firstSeq = firstSeq;
    }

    /**
     * The start of a text in lower case, with a character for each byte of its UTF-8. One curly quote would otherwise
     * double the size of a string.
     */
    static String searchable(String text) {
        String lower = Clip.keepingStart(text, MAX_TEXT).toLowerCase(Locale.ROOT);
        byte[] encoded = lower.getBytes(UTF_8);
        return encoded.length == lower.length() ? lower : new String(encoded, ISO_8859_1);
    }

    int lastSeq() {
        return firstSeq + eventTexts.size() - 1;
    }

    /** Null if the projection has no such event. */
    @Nullable
    String eventText(int seq) {
        return seq < firstSeq || seq > lastSeq() ? null : eventTexts.get(seq - firstSeq);
    }

    List<Mention> mentionsIn(int seq) {
        return Entity.between(mentions, Mention::seq, seq, seq);
    }

    Stream<Entity> named(String name) {
        return Stream.iterate(byName.get(name), Objects::nonNull, entity -> entity.namesake);
    }

    void skipBadLine() {
        eventTexts.add(null);
    }

    /** Takes the event after the last. */
    void add(EventLine event, long time) {
        int seq = lastSeq() + 1;
        Facts facts = Facts.of(seq, event);
        eventTexts.add(share(searchable(event.type() + "\n" + event.actor())));
        events++;
        Optional.ofNullable(facts.retiredPath()).map(files::get).ifPresent(file -> retire(file, seq, time));
        for (int place = 0; place < facts.entities().size(); place++) {
            mention(facts.entities().get(place), seq, place, time);
        }
        for (int place = 0; place < facts.relations().size(); place++) {
            RelationFact fact = facts.relations().get(place);
            if (!fact.hasLegalType()) {
                illegalRelations++;
            } else if (fact.retraction() != null) {
                retract(fact, fact.retraction(), seq, time);
            } else {
                relate(fact, seq, place, time);
            }
        }
    }

    private void mention(EntityFact fact, int seq, int place, long time) {
        Entity entity = byName.get(fact.name());
        while (entity != null && !entity.type.equals(fact.type())) {
            entity = entity.namesake;
        }
        if (entity == null) {
            entity = new Entity(fact.name(), share(fact.type()), byName.get(fact.name()));
            byName.put(entity.name, entity);
            entityTypes.add(entity.type);
            grow(ENTITY_BYTES
                    + (entity.searchName.equals(entity.name) ? 0 : TEXT_BYTES + 2L * entity.name.length())
                    + entity.searchName.length());
        }
        Mention mention = new Mention(entity, seq, place, time);
        Mention before = entity.versionAt(time, seq);
        if (before != null && before.retiredSeq == Mention.NEVER) {
            mention.summarised = before.summarised;
            mention.searchText = before.searchText;
            mention.handedDown = before.handedDown;
        }
        describe(mention, fact);
        entity.add(mention);
        mentions.add(mention);
        grow(MENTION_BYTES);
    }

    private void describe(Mention mention, EntityFact fact) {
        String summary = fact.summary();
        if (summary != null) {
            mention.summarised = mention;
            mention.searchText = searchable(summary);
            grow(TEXT_BYTES + mention.searchText.length());
        }
        if (!Collections.disjoint(HANDED_DOWN, fact.extras().keySet())) {
            Map<String, Object> kept = new HashMap<>(mention.handedDown);
            kept.putAll(fact.extras());
            kept.keySet().retainAll(HANDED_DOWN);
            mention.handedDown = Map.copyOf(kept);
            grow(2L * TEXT_BYTES + 2L * kept.values().toString().length());
        }
        if (fact.extras().get("source_path") instanceof String path) {
            mention.file = files.computeIfAbsent(path, Vertex.CitedFile::new);
            mention.file.citers.add(mention);
        }
    }

    /** Its ends are found by name alone, and it joins all that have the names. */
    private void relate(RelationFact fact, int seq, int place, long time) {
        for (Entity from = byName.get(fact.from()); from != null; from = from.namesake) {
            for (Entity to = byName.get(fact.to()); to != null; to = to.namesake) {
                Mention source = from.versionAt(time, seq);
                Mention target = to.versionAt(time, seq);
                if (source == null
                        || target == null
                        || source.retiredSeq <= seq
                        || target.retiredSeq <= seq
                        || exists(from, to, fact.type(), time)) {
                    continue;
                }
                Relation relation =
                        new Relation(from, to, share(fact.type()), seq, place, time, fact.inference() != null);
                relation.stranded = source != from.latest(seq) || target != to.latest(seq);
                from.add(relation);
                if (to != from) {
                    to.add(relation);
                }
                relationTypes.add(relation.type);
                grow(RELATION_BYTES);
            }
        }
    }

    private static boolean exists(Entity from, Entity to, String type, long time) {
        Entity lessTied = from.relations.size() < to.relations.size() ? from : to;
        return lessTied.relationsBetween(time, time).stream()
                .anyMatch(other -> other.from == from && other.to == to && other.type.equals(type));
    }

    private void retract(RelationFact fact, RelationFact.Retraction times, int seq, long time) {
        named(fact.from())
                .flatMap(from -> times.validFrom() == Timestamps.UNREADABLE
                        ? from.relations.stream()
                        : from.relationsBetween(times.validFrom(), times.validFrom()).stream())
                .filter(relation -> relation.from.name.equals(fact.from())
                        && relation.to.name.equals(fact.to())
                        && relation.type.equals(fact.type()))
                .forEach(relation ->
                        relation.close(seq, times.validTo() == Timestamps.UNREADABLE ? time : times.validTo()));
    }

    private static void retire(Vertex.CitedFile file, int seq, long time) {
        for (Mention citer : file.citers) {
            Mention current = citer.entity.current(seq);
            if (current != null && current.time == citer.time) {
                current.retiredSeq = seq;
                citer.entity.relations.forEach(relation -> relation.close(seq, time));
            }
        }
    }

    private String share(String text) {
        return shared.computeIfAbsent(text, key -> {
            grow(2L * TEXT_BYTES + 2L * key.length());
            return key;
        });
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only one thread adds; others just read.
    private void grow(long more) {
        bytes += more;
    }
}
