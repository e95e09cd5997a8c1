/** From a group's items, sales and stock to a problem, and back over the same sales to see what each policy costs. */
@NullMarked
package org.jointly.history;

import org.jspecify.annotations.NullMarked;
