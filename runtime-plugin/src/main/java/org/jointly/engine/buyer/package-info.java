/** The company as a buyer sees it: items, what needs attention, what the buyer knows, and the figures. */
@NullMarked
package org.jointly.engine.buyer;

import org.jspecify.annotations.NullMarked;
