/** Generated groups, for the demo and for tests. */
@NullMarked
package org.jointly.example;

import org.jspecify.annotations.NullMarked;
