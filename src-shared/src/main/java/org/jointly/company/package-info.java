/** A whole company's exports, read once into groups by supplier and warehouse. */
@NullMarked
package org.jointly.company;

import org.jspecify.annotations.NullMarked;
