/** The terms of real buying that the paper's model leaves out: lost sales, service targets, freight, prices and calendars. */
@NullMarked
package org.jointly.terms;

import org.jspecify.annotations.NullMarked;
