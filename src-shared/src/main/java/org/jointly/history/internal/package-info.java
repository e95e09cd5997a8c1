/** The readers of items, sales and stock rows, which one group's files and a company's share. Not public API. */
@NullMarked
package org.jointly.history.internal;

import org.jspecify.annotations.NullMarked;
