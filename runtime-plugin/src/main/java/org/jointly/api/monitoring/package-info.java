/** What {@code /health} and {@code /metrics} report. Not public API. */
@NullMarked
package org.jointly.api.monitoring;

import org.jspecify.annotations.NullMarked;
