package dev.leeway.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** The files that the job reads and writes. Writing fails if the output exists. */
enum FileFormat {
  PARQUET {
    @Override
    Dataset<Row> read(SparkSession spark, String path, List<String> used) {
      return ParquetFiles.read(spark, path, used);
    }

    @Override
    void write(Dataset<Row> result, String path) {
      writer(result, path).parquet(path);
    }
  },

  /** Read as text throughout, so that ids such as 007 survive and costs stay decimals. */
  CSV {
    @Override
    Dataset<Row> read(SparkSession spark, String path, List<String> used) {
      // Pruning would hide a line with a field too many, such as one with a decimal comma.
      spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
      Dataset<Row> bytewise =
          spark
              .read()
              .option("header", true)
              .option("encoding", Texts.BYTEWISE)
              .option("enforceSchema", false)
              .option("mode", "FAILFAST")
              .option("escape", "\"")
              .option("ignoreLeadingWhiteSpace", true)
              .option("ignoreTrailingWhiteSpace", true)
              .csv(path);
      return bytewise.select(
          Stream.of(bytewise.columns())
              .map(name -> Texts.ofBytewise(PairColumns.named(name)).as(Texts.ofBytewise(name)))
              .toArray(Column[]::new));
    }

    @Override
    void write(Dataset<Row> result, String path) {
      Dataset<Row> inert = result;
      for (StructField field : result.schema().fields()) {
        if (field.dataType() instanceof StringType) {
          inert = inert.withColumn(field.name(), regexp_replace(col(field.name()), FORMULA, "'$0"));
        }
      }
      writer(inert, path)
          .option("header", true)
          .option("escape", "\"")
          .option("ignoreLeadingWhiteSpace", false)
          .option("ignoreTrailingWhiteSpace", false)
          .csv(path);
    }
  };

  /** The start of text that a spreadsheet would run; a negative integer is harmless. */
  private static final String FORMULA = "^(?!-\\d+\\z)[\\x00-\\x20]*[-=+@＝＋－＠]";

  /** Reads at least the columns that are used. */
  abstract Dataset<Row> read(SparkSession spark, String path, List<String> used);

  abstract void write(Dataset<Row> result, String path);

  private static DataFrameWriter<Row> writer(Dataset<Row> result, String path) {
    boolean gzip = path.toLowerCase(Locale.ROOT).matches(".*\\.gz/*");
    return gzip ? result.write().option("compression", "gzip") : result.write();
  }

  static FileFormat ofName(String path) {
    return path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/*") ? CSV : PARQUET;
  }
}
