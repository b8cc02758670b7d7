/** Published figures beside ours. */
@NullMarked
package dev.rbc.study.reproduce;

import org.jspecify.annotations.NullMarked;
