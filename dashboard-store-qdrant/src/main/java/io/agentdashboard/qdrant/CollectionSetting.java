package io.agentdashboard.qdrant;

/** What can be set for a collection, where what is discovered will not do. A key is a dotted path into the payload. */
public enum CollectionSetting {
    /** The key of a memory's text. */
    TEXT,
    /** The key of its type. */
    TYPE,
    /** The key of its project. */
    PROJECT,
    /** The key of its tags. */
    TAGS,
    /** The key of its time of creation. */
    TIME,
    /** The key of its sensitivity. */
    SENSITIVITY,
    /** The key of its recall count. */
    RECALLS,
    /** The level of a point that states none. By default, {@code restricted}. */
    UNLABELLED,
    /** What the collection holds: {@code memories}, {@code links}, {@code entities}, {@code audit} or {@code skip}. */
    ROLE,
    /** The name of the vector to search. By default the unnamed one, or else the first by name. */
    VECTOR,
    /** The Ollama model that made its vectors. By default, {@code nomic-embed-text}. */
    MODEL,
    /** What goes before a query, such as {@code "search_query: "}. By default, nothing. */
    PREFIX
}
