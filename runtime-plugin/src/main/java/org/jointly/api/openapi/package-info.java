/** The document at {@code /openapi}. Not public API. */
@NullMarked
package org.jointly.api.openapi;

import org.jspecify.annotations.NullMarked;
