/** Measures the policies against the paper's 43 problems and against exact optima, and writes the manual's tables. */
@NullMarked
package org.jointly.benchmark;

import org.jspecify.annotations.NullMarked;
