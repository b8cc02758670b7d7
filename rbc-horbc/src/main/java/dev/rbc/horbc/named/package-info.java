/** What the batches of cells have in common. Not exported. */
@NullMarked
package dev.rbc.horbc.named;

import org.jspecify.annotations.NullMarked;
