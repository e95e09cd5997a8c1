/** Not public API: follows each order from its approval until the stock figures hold its goods. */
@NullMarked
package org.jointly.engine.stock.internal;

import org.jspecify.annotations.NullMarked;
