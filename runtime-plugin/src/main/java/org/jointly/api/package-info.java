/** The REST API at {@code /api/v1}. The routes are the contract; these classes are public only for the container. */
@NullMarked
package org.jointly.api;

import org.jspecify.annotations.NullMarked;
