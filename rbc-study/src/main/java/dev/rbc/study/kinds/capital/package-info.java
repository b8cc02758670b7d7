/** Studies of covariance and multi-line required surplus. */
@NullMarked
package dev.rbc.study.kinds.capital;

import org.jspecify.annotations.NullMarked;
