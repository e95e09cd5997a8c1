/**
 * Reasons to doubt a week's decision that need only plain data: the items, their sales and stock, and the order. The
 * command line and the server both ask {@link org.jointly.checks.OrderChecks}, so they say the same things.
 */
@NullMarked
package org.jointly.checks;

import org.jspecify.annotations.NullMarked;
