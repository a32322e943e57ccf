package org.optoboard.study;

/** One of several equal shares of a study's points, counted from 1. */
record Shard(int number, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  boolean owns(int point) {
    return point % count == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
