package org.jointly.engine.imports;

/** What becomes of the stored items that an items file does not list. */
public enum UnlistedItems {
    /** They stay as they are: the file only adds and changes. */
    KEEP,
    /** They are no longer ordered: the file lists all that is left. */
    RETIRE,
    /** They are retired if they are few, and kept if the file is more likely a part of the list, or cut off. */
    JUDGE;

    /** Few is at most one in ten, or a single one that leaves at least two. */
    public boolean retires(int unlisted, int stored) {
        return this == RETIRE || (this == JUDGE && (10 * unlisted <= stored || (unlisted == 1 && stored > 2)));
    }
}
