package org.jointly.engine.decision;

import org.jspecify.annotations.Nullable;

/**
 * What a challenger would have done. It is never ordered.
 *
 * @param policy null when the challenger could not decide
 * @param lineCount 0 for no order
 * @param reason the decision's own sentence, or why there is none
 */
public record Shadow(int version, @Nullable String policy, double value, int lineCount, String reason) {}
