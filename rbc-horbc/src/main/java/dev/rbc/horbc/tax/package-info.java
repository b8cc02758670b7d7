/** Income tax with carry-back and carry-forward of losses. */
@NullMarked
package dev.rbc.horbc.tax;

import org.jspecify.annotations.NullMarked;
