package io.agentdashboard.eventloom.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A named thing, with its mentions and relations in the order of their times. Each question is asked as of a seq. */
final class Entity {

    final String name;
    final String searchName;
    final String type;
    final String searchType;
    /** Another entity with the same name. */
    final @Nullable Entity namesake;

    final List<Mention> mentions = new ArrayList<>(1);
    final List<Relation> relations = new ArrayList<>(0);

    /** Whether the mentions are in the order of their seqs too, as they nearly always are. */
    private boolean inOrder = true;

    Entity(String name, String type, @Nullable Entity namesake) {
        this.name = name;
        this.searchName = Projection.searchable(name);
        this.type = type;
        this.searchType = Projection.searchable(type);
        this.namesake = namesake;
    }

    void add(Mention mention) {
        int index = countUpTo(mentions, other -> other.time, mention.time);
        inOrder &= index == mentions.size();
        mentions.add(index, mention);
    }

    void add(Relation relation) {
        relations.add(countUpTo(relations, other -> other.time, relation.time), relation);
    }

    /** The version that began last at or before a time, even if it has been retired. */
    @Nullable
    Mention versionAt(long time, int asOf) {
        int end = time == Long.MAX_VALUE ? mentions.size() : countUpTo(mentions, mention -> mention.time, time);
        if (inOrder && end > 0 && mentions.get(end - 1).seq() > asOf) {
            end = countUpTo(mentions, Mention::seq, asOf);
        }
        while (end > 0 && mentions.get(end - 1).seq() > asOf) {
            end--;
        }
        return end == 0 ? null : mentions.get(end - 1);
    }

    @Nullable
    Mention latest(int asOf) {
        return versionAt(Long.MAX_VALUE, asOf);
    }

    @Nullable
    Mention current(int asOf) {
        Mention latest = latest(asOf);
        return latest != null && latest.retiredSeq > asOf ? latest : null;
    }

    @Nullable
    Mention versionAfter(Mention version, int asOf) {
        for (int i = countUpTo(mentions, mention -> mention.time, version.time); i < mentions.size(); i++) {
            if (mentions.get(i).seq() <= asOf) {
                return versionAt(mentions.get(i).time, asOf);
            } else if (inOrder) {
                break;
            }
        }
        return null;
    }

    /** The mentions that make one version. */
    List<Mention> mentionsAt(long time) {
        return between(mentions, mention -> mention.time, time, time);
    }

    /** Both times are included. */
    List<Relation> relationsBetween(long first, long last) {
        return between(relations, relation -> relation.time, first, last);
    }

    static <T> List<T> between(List<T> sorted, ToLongFunction<T> key, long first, long last) {
        return sorted.subList(countUpTo(sorted, key, first - 1), countUpTo(sorted, key, last));
    }

    private static <T> int countUpTo(List<T> sorted, ToLongFunction<T> key, long last) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (key.applyAsLong(sorted.get(middle)) <= last) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
