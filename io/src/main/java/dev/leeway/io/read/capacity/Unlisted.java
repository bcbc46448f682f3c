package dev.leeway.io.read.capacity;

/** What becomes of a label that a capacity file has and the problem lacks. */
public enum Unlisted {
  /** A matrix or a set of points names all its lines. */
  REFUSED,
  /** Choices and pairs name only the lines that have cells. */
  ADDED,
  /** One file serves many groups, each with some of its lines. */
  IGNORED
}
