/** From a model of surplus to its ruin probability and required surplus. */
@NullMarked
package dev.rbc.ruin;

import org.jspecify.annotations.NullMarked;
