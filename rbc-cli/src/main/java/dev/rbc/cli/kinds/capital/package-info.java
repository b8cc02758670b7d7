/** Studies of covariance and multi-line required surplus. */
@NullMarked
package dev.rbc.cli.kinds.capital;

import org.jspecify.annotations.NullMarked;
