/** Replays the sales of a group or a site, to see what each policy would have cost. */
@NullMarked
package org.jointly.backtest;

import org.jspecify.annotations.NullMarked;
