package dev.leeway.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The columns of an input, found by name and checked before any task starts. */
final class PairColumns {
  static final int ROW = 1;
  static final int COLUMN = 2;
  static final int COST = 3;
  static final int FIRST_CAPACITY = 4;

  private static final List<DataType> OTHER_ID_TYPES =
      List.of(
          DataTypes.BooleanType,
          DataTypes.BinaryType,
          DataTypes.DateType,
          DataTypes.TimestampType,
          DataTypes.TimestampNTZType);

  final StructField group;
  final StructField row;
  final StructField column;
  private final StructField cost;
  private final List<StructField> capacities;
  private final Dataset<Row> input;

  PairColumns(Dataset<Row> input, SparkOptions options) {
    this.input = input;
    group = find(options.group);
    row = find(options.row);
    column = find(options.column);
    cost = find(options.cost);
    if (Stream.of(group, row, column, cost).distinct().count() < 4) {
      throw new IllegalArgumentException("group, row, column and cost must be different columns");
    }
    String ids = "text, numbers, dates, timestamps, booleans or bytes";
    require(group, isId(group.dataType()) || group.dataType() instanceof StructType, ids);
    require(row, isId(row.dataType()), ids);
    require(column, isId(column.dataType()), ids);
    require(cost, isNumberOrText(cost.dataType()), "numbers or text");
    capacities = options.capacityColumns().stream().map(this::find).toList();
    capacities.forEach(
        bound -> require(bound, isNumberOrText(bound.dataType()), "numbers or text"));
  }

  /** The columns as group, row, column, cost and the bounds of capacities, in that order. */
  Dataset<Row> select() {
    List<Column> selected =
        new ArrayList<>(
            List.of(
                id(group).as("group"),
                id(row).as("row"),
                id(column).as("column"),
                of(cost).as("cost")));
    capacities.forEach(bound -> selected.add(of(bound).as("bound" + selected.size())));
    return input.select(selected.toArray(new Column[0]));
  }

  /** Whether costs stand for decimals, as in a text file, and not for binary fractions. */
  boolean hasDecimalCosts() {
    return !isFloating(cost.dataType());
  }

  private StructField find(String name) {
    List<StructField> fields = Arrays.asList(input.schema().fields());
    List<StructField> found = fields.stream().filter(f -> f.name().equals(name)).toList();
    if (found.isEmpty()) {
      found = fields.stream().filter(f -> alike(f.name(), name)).toList();
    }
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "the input has %s column named %s; its columns are %s"
              .formatted(
                  found.isEmpty() ? "no" : "more than one",
                  Ids.quote(name),
                  fields.stream().map(field -> Ids.quote(field.name())).toList()));
    }
    return found.get(0);
  }

  private static void require(StructField field, boolean usable, String expected) {
    if (!usable) {
      throw new IllegalArgumentException(
          "the column %s has the type %s, but must hold %s"
              .formatted(Ids.quote(field.name()), field.dataType().simpleString(), expected));
    }
  }

  /** Ids that Spark calls equal are made identical or kept apart, as else the first would win. */
  private static Column id(StructField field) {
    DataType type = field.dataType();
    if (isFloating(type)) {
      return of(field).plus(lit(0).cast(type)); // Turns -0.0 into 0.0.
    }
    return type instanceof StringType
        ? Texts.valid(of(field).cast(DataTypes.StringType))
        : of(field);
  }

  private static Column of(StructField field) {
    return named(field.name());
  }

  static Column named(String name) {
    return col("`" + name.replace("`", "``") + "`");
  }

  static boolean alike(String name, String other) {
    return name.strip().equalsIgnoreCase(other.strip());
  }

  private static boolean isId(DataType type) {
    return isNumberOrText(type) || OTHER_ID_TYPES.contains(type);
  }

  private static boolean isNumberOrText(DataType type) {
    return type instanceof NumericType || type instanceof StringType;
  }

  private static boolean isFloating(DataType type) {
    return type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType);
  }
}
