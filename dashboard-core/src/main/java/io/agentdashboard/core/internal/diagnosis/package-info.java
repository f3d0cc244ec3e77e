/** Plain rules that say what is wrong with a run or a memory, and the pages that list what they find. */
@NullMarked
package io.agentdashboard.core.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
