package dev.leeway.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.types.StructType;

/** Reads Parquet even if it has unused columns of a type that Spark lacks. */
final class ParquetFiles {
  private ParquetFiles() {}

  static Dataset<Row> read(SparkSession spark, String path, List<String> used) {
    try {
      return spark.read().parquet(path);
    } catch (Exception failure) { // Scala throws AnalysisException without declaring it.
      if (!(failure instanceof AnalysisException refusal)
          || !String.valueOf(refusal.getCondition()).startsWith("PARQUET_TYPE")) {
        throw failure;
      }
      return spark.read().schema(usedPart(spark, path, used)).parquet(path);
    }
  }

  private static StructType usedPart(SparkSession spark, String path, List<String> used) {
    String file = spark.read().schema(new StructType()).parquet(path).inputFiles()[0];
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(
                new Path(URI.create(file)), spark.sessionState().newHadoopConf()))) {
      List<Type> fields =
          reader.getFileMetaData().getSchema().getFields().stream()
              .filter(field -> used.stream().anyMatch(n -> PairColumns.alike(n, field.getName())))
              .toList();
      return new ParquetToSparkSchemaConverter(spark.sessionState().conf())
          .convert(new MessageType("used", fields));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
