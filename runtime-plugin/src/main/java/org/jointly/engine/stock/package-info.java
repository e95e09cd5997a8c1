/** What is on hand and on order, and the evidence for it. */
@NullMarked
package org.jointly.engine.stock;

import org.jspecify.annotations.NullMarked;
