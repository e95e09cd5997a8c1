/** From a group's terms, forecast, stock and dated open orders to this week's decision. It keeps no state. */
@NullMarked
package org.jointly.planning;

import org.jspecify.annotations.NullMarked;
