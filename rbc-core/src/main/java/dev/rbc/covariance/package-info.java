/** From risk components to total capital, the RBC ratio and the action level. */
@NullMarked
package dev.rbc.covariance;

import org.jspecify.annotations.NullMarked;
