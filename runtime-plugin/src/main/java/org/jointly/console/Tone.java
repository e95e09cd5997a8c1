package org.jointly.console;

/** The colour of a badge or notice. The words must carry the meaning without it. */
enum Tone {
    PLAIN,
    INFO,
    GOOD,
    WARN,
    BAD;

    /** The stylesheet's class. */
    String css() {
        return Form.key(this);
    }
}
