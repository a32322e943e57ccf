package org.optoboard.modes.diffused;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** A small real square matrix. Commons Math's takes ten times as long at this size. */
final class Block {
  final int size;
  private final double[] entries;

  Block(int size) {
    this.size = size;
    entries = new double[size * size];
  }

  static Block identity(int size) {
    Block identity = new Block(size);
    for (int i = 0; i < size; i++) {
      identity.set(i, i, 1);
    }
    return identity;
  }

  /** The rows and columns of a table that a list names. */
  static Block of(double[][] table, List<Integer> picked) {
    Block block = new Block(picked.size());
    Arrays.setAll(
        block.entries, i -> table[picked.get(i / block.size)][picked.get(i % block.size)]);
    return block;
  }

  double get(int row, int column) {
    return entries[row * size + column];
  }

  void set(int row, int column, double value) {
    entries[row * size + column] = value;
  }

  /** This plus a multiple of another. */
  Block plus(double factor, Block other) {
    Block sum = new Block(size);
    for (int i = 0; i < entries.length; i++) {
      sum.entries[i] = entries[i] + factor * other.entries[i];
    }
    return sum;
  }

  Block times(double factor) {
    return new Block(size).plus(factor, this);
  }

  Block times(Block other) {
    Block product = new Block(size);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        double factor = get(i, k);
        for (int j = 0; j < size; j++) {
          product.entries[i * size + j] += factor * other.get(k, j);
        }
      }
    }
    return product;
  }

  double[] times(double[] vector) {
    return IntStream.range(0, size)
        .mapToDouble(i -> IntStream.range(0, size).mapToDouble(j -> get(i, j) * vector[j]).sum())
        .toArray();
  }

  Block transposed() {
    Block transposed = new Block(size);
    Arrays.setAll(transposed.entries, i -> get(i % size, i / size));
    return transposed;
  }

  /** One of the four quarters. */
  Block quarter(int row, int column) {
    Block quarter = new Block(size / 2);
    Arrays.setAll(
        quarter.entries,
        i -> get(row * quarter.size + i / quarter.size, column * quarter.size + i % quarter.size));
    return quarter;
  }

  static Block ofQuarters(Block upperLeft, Block upperRight, Block lowerLeft, Block lowerRight) {
    int half = upperLeft.size;
    Block[] quarters = {upperLeft, upperRight, lowerLeft, lowerRight};
    Block whole = new Block(2 * half);
    for (int i = 0; i < 2 * half; i++) {
      for (int j = 0; j < 2 * half; j++) {
        whole.set(i, j, quarters[i / half * 2 + j / half].get(i % half, j % half));
      }
    }
    return whole;
  }

  /** The exponential, by a Taylor series and squaring. */
  Block exp() {
    double largest = Arrays.stream(entries).map(Math::abs).max().orElse(0);
    int squarings = Math.max(0, Math.getExponent(largest) + 3);
    Block scaled = times(Math.scalb(1.0, -squarings));
    Block identity = identity(size);
    Block sum = identity;
    for (int order = 12; order > 0; order--) {
      sum = identity.plus(1.0 / order, scaled.times(sum));
    }
    for (int i = 0; i < squarings; i++) {
      sum = sum.times(sum);
    }
    return sum;
  }

  /** The inverse, by elimination along the diagonal; each pivot is passed on. */
  Block inverse(DoubleConsumer pivots) {
    Block work = times(1);
    for (int k = 0; k < size; k++) {
      double pivot = work.get(k, k) == 0 ? 1e-100 : work.get(k, k);
      pivots.accept(pivot);
      work.set(k, k, 1);
      for (int j = 0; j < size; j++) {
        work.set(k, j, work.get(k, j) / pivot);
      }
      for (int i = 0; i < size; i++) {
        double factor = work.get(i, k);
        if (i != k) {
          work.set(i, k, 0);
          for (int j = 0; j < size; j++) {
            work.set(i, j, work.get(i, j) - factor * work.get(k, j));
          }
        }
      }
    }
    return work;
  }

  Block inverse() {
    return inverse(pivot -> {});
  }
}
