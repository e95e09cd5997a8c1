package org.jointly.security;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.jointly.problem.InputException;

/** What a caller may do. An administrator may do everything that the other two may. */
public enum Role {
    /** Manages models, settings, users and tokens. */
    ADMINISTRATOR("administrator"),
    /** Reviews proposals, and chooses each group's policy, costs and terms. */
    PLANNER("planner"),
    /** A program that pushes data, asks for decisions and collects approved orders. */
    ERP_CLIENT("erp-client");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    /** The role with this {@link #label}. */
    @JsonCreator
    public static Role of(String label) {
        for (Role role : values()) {
            if (role.label.equals(label)) {
                return role;
            }
        }
        throw new InputException("There is no role '" + label + "'. Use administrator, planner or erp-client.");
    }

    /** The role's name in the API and the database. */
    @JsonValue
    public String label() {
        return label;
    }

    /** The name of the container's role that grants this one, such as {@code jointly-planner}. */
    public String containerRole() {
        return "jointly-" + label;
    }

    /** Whether this role may do what {@code needed} may. */
    public boolean covers(Role needed) {
        return this == ADMINISTRATOR || this == needed;
    }
}
