/** Checksums, for every module. Not public API. */
@NullMarked
package org.jointly.internal.digest;

import org.jspecify.annotations.NullMarked;
