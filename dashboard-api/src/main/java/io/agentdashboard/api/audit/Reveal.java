package io.agentdashboard.api.audit;

import java.time.Instant;

/**
 * Somebody asked to see a contact's address. The address is no part of this.
 *
 * @param id unique to this reveal
 * @param at when they asked
 * @param caller the name that the access policy gave them, or else their network address
 * @param source the id of the contact's source
 * @param contactId the contact's id there
 */
public record Reveal(String id, Instant at, String caller, String source, String contactId) {}
