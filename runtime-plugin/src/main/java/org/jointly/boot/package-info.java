/** Starts the engine in a CDI container from MicroProfile Config, and makes its parts injectable. */
@NullMarked
package org.jointly.boot;

import org.jspecify.annotations.NullMarked;
