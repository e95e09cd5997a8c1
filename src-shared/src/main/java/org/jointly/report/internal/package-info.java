/** The page and chart writers that every report shares. Not public API. */
@NullMarked
package org.jointly.report.internal;

import org.jspecify.annotations.NullMarked;
