/** The text index: a disposable Lucene cache in a private folder. */
@NullMarked
package io.agentdashboard.eventloom.internal.search;

import org.jspecify.annotations.NullMarked;
