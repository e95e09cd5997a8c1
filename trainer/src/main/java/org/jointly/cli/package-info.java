/** The command line. Results go to standard output and progress to standard error; bad input exits with 2. */
@NullMarked
package org.jointly.cli;

import org.jspecify.annotations.NullMarked;
