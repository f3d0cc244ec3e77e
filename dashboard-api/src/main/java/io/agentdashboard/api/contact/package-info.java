/** The people that an agent knows of. */
@NullMarked
package io.agentdashboard.api.contact;

import org.jspecify.annotations.NullMarked;
