/** Pages: how a view module turns what sources hold into one record for a template and for JSON. */
@NullMarked
package io.agentdashboard.api.view;

import org.jspecify.annotations.NullMarked;
