/** The entry points of the job jar for {@code spark-submit}. Not an API. */
@NullMarked
package dev.rbc.spark.job;

import org.jspecify.annotations.NullMarked;
