package dev.leeway.io.read.numeric;

/** What a file's name says, if it is one of OR-Library's, such as assign100 or assignp800.txt. */
enum OrLibraryName {
  MATRIX,
  PAIRS,
  OTHER;

  static OrLibraryName of(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    if (!name.startsWith("assign") || !name.matches("assignp?\\d+(\\.txt)?(\\.gz)?")) {
      return OTHER;
    }
    return name.startsWith("assignp") ? PAIRS : MATRIX;
  }
}
