/** Reading requests and writing responses. */
@NullMarked
package io.agentdashboard.servlet.internal.http;

import org.jspecify.annotations.NullMarked;
