/** How every module reports input that it refuses. */
@NullMarked
package dev.rbc.faults;

import org.jspecify.annotations.NullMarked;
