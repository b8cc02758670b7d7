/** What the models' immutable inputs have in common. */
@NullMarked
package dev.rbc.values;

import org.jspecify.annotations.NullMarked;
