/** Works through a site's groups on all cores. Not public API. */
@NullMarked
package org.jointly.internal.parallel;

import org.jspecify.annotations.NullMarked;
