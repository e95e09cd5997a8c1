/** Not public API: writing, storing and sending digests. */
@NullMarked
package org.jointly.engine.notification.internal;

import org.jspecify.annotations.NullMarked;
