/** Generated data: the demo's company, and groups and exports for tests and benchmarks. */
@NullMarked
package org.jointly.example;

import org.jspecify.annotations.NullMarked;
