package org.jointly.console;

/**
 * A stored figure that a form can change. The form carries it as it was shown beside what was typed, so a planner's own
 * changes can be told from those that someone else has saved meanwhile. An empty field means 0.
 *
 * @param label the field as the user knows it, to begin a sentence
 */
record EditableFigure(String name, String label, double stored) {
    String shownName() {
        return "shown." + name;
    }

    String shown() {
        return stored == 0 ? "" : Figures.field(stored);
    }

    boolean isChanged(Form form) {
        return form.has(name) && !form.text(name).equals(form.text(shownName()));
    }

    /** What to put in the field. */
    String text(Form form) {
        return isChanged(form) ? form.text(name) : shown();
    }

    double read(Form form) {
        return isChanged(form) ? form.numberOrZero(name, label) : stored;
    }
}
