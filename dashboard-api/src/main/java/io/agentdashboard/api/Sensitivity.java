package io.agentdashboard.api;

/** How closely content must be guarded, least first. A caller's clearance is the highest level that they may see. */
public enum Sensitivity {
    PUBLIC,
    INTERNAL,
    CONFIDENTIAL,
    RESTRICTED;

    /** Whether a caller with this clearance may see content of that level. */
    public boolean allows(Sensitivity content) {
        return compareTo(content) >= 0;
    }
}
