/** Matching of words, which the stores and the pages share. */
@NullMarked
package io.agentdashboard.api.internal.text;

import org.jspecify.annotations.NullMarked;
