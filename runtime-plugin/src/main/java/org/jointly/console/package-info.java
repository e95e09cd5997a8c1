/**
 * The planner's console. {@link org.jointly.console.ConsoleServlet} is the only class that knows the container; pages
 * are plain functions from a request to a response. The templates in {@code src/main/jte} compile into this package.
 */
@NullMarked
package org.jointly.console;

import org.jspecify.annotations.NullMarked;
