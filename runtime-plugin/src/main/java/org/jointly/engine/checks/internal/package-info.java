/**
 * Not public API: the reasons to hold an order that need the engine's past, and the record of all findings. Those that
 * need only plain data are in {@link org.jointly.checks}.
 */
@NullMarked
package org.jointly.engine.checks.internal;

import org.jspecify.annotations.NullMarked;
