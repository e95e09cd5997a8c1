/** From a company's files to this week's order for every group, with no server and nothing stored. */
@NullMarked
package org.jointly.ordering;

import org.jspecify.annotations.NullMarked;
