/** A group of items that share one order cost: their costs, demand and supplier terms, and the file that holds them. */
@NullMarked
package org.jointly.problem;

import org.jspecify.annotations.NullMarked;
