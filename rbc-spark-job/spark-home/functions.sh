# Shared by check-cluster and overhead, which source it from the repository's root.
job=$PWD/rbc-spark-job/target/rbc-spark-job.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Builds the job jar, and lays out Spark's jars as an installation has them.
build() {
  mvn --batch-mode --quiet --projects rbc-spark-job --also-make -Dquick -Dmaven.test.skip package >&2
  rm -rf rbc-spark-job/spark-home/target
  mvn --batch-mode --quiet --file rbc-spark-job/spark-home/pom.xml dependency:copy-dependencies >&2
}

# spark-submit, on the loopback interface and with no UI.
submit() {
  local home=$PWD/rbc-spark-job/spark-home
  local logging=-Dlog4j2.configurationFile=$home/log4j2.properties
  SPARK_HOME=$home/target SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost \
    "$java" @rbc-spark/spark-jvm.options "$logging" -cp "$home/target/jars/*" org.apache.spark.deploy.SparkSubmit \
    --conf spark.ui.enabled=false --conf spark.driver.bindAddress=127.0.0.1 --conf spark.driver.host=127.0.0.1 \
    --conf "spark.executor.extraJavaOptions='$logging'" "$@"
}
