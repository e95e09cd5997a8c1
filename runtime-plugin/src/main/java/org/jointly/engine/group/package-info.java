/** Groups of items that share one order cost: their items, demand and stock, and what planners changed. */
@NullMarked
package org.jointly.engine.group;

import org.jspecify.annotations.NullMarked;
