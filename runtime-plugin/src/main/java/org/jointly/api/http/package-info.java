/** What every request passes through: filters, limits, refusals and JSON. It knows no route, and is not public API. */
@NullMarked
package org.jointly.api.http;

import org.jspecify.annotations.NullMarked;
