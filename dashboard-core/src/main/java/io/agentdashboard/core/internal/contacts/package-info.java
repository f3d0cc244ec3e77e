/** The pages of contacts, and revealing an address. */
@NullMarked
package io.agentdashboard.core.internal.contacts;

import org.jspecify.annotations.NullMarked;
