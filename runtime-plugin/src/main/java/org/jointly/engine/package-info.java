/** The decision engine, in plain Java. Public API: {@link org.jointly.engine.Engine} opens it and leads to every service. */
@NullMarked
package org.jointly.engine;

import org.jspecify.annotations.NullMarked;
