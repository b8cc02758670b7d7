/** From cells to the factors of a formula: what Appendix A.6 of the 1994 report calls mapping. */
@NullMarked
package dev.rbc.horbc.mapping;

import org.jspecify.annotations.NullMarked;
