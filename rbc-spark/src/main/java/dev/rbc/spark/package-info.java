/** The same models on Apache Spark: a runner for ranges of scenarios, and books of policies spread over a cluster. */
@NullMarked
package dev.rbc.spark;

import org.jspecify.annotations.NullMarked;
