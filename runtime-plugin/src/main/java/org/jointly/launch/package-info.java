/** The runtime's commands: {@code serve}, {@code backup}, {@code restore} and {@code check}. */
@NullMarked
package org.jointly.launch;

import org.jspecify.annotations.NullMarked;
