/** Published figures beside ours. */
@NullMarked
package dev.rbc.cli.reproduce;

import org.jspecify.annotations.NullMarked;
