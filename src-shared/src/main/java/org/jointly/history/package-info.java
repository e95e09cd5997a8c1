/** A group's items, sales and stock as data, and the problem that is fitted to them. */
@NullMarked
package org.jointly.history;

import org.jspecify.annotations.NullMarked;
