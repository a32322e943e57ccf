package org.optoboard.exchange.masks;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Point;

/** Writes the records of a GDSII stream: big-endian, with reals in excess-64 base 16. */
final class GdsStream {
  static final int HEADER = 0x0002;
  static final int BGNLIB = 0x0102;
  static final int LIBNAME = 0x0206;
  static final int UNITS = 0x0305;
  static final int ENDLIB = 0x0400;
  static final int BGNSTR = 0x0502;
  static final int STRNAME = 0x0606;
  static final int ENDSTR = 0x0700;
  static final int BOUNDARY = 0x0800;
  static final int PATH = 0x0900;
  static final int LAYER = 0x0d02;
  static final int DATATYPE = 0x0e02;
  static final int XY = 0x1003;
  static final int ENDEL = 0x1100;

  private static final double NANOMETRES_PER_MM = 1e6;
  private static final int MANTISSA_BITS = 56;

  private final DataOutputStream out;

  GdsStream(OutputStream out) {
    this.out = new DataOutputStream(out);
  }

  void shorts(int type, int... values) throws IOException {
    start(type, Short.BYTES * values.length);
    for (int value : values) {
      out.writeShort(value);
    }
  }

  void text(int type, String ascii) throws IOException {
    String even = ascii.length() % 2 == 0 ? ascii : ascii + '\0';
    start(type, even.length());
    out.writeBytes(even);
  }

  void reals(int type, double... positives) throws IOException {
    start(type, Long.BYTES * positives.length);
    for (double value : positives) {
      int exponent = Math.floorDiv(Math.getExponent(value), 4) + 1;
      long mantissa = (long) Math.scalb(value, MANTISSA_BITS - 4 * exponent);
      out.writeLong(((exponent + 64L) << MANTISSA_BITS) | mantissa);
    }
  }

  /** A boundary or a path, in nanometres. */
  void element(int type, int layer, List<Point> points) throws IOException, InputException {
    shorts(type);
    shorts(LAYER, layer);
    shorts(DATATYPE, 0);
    start(XY, 2 * Integer.BYTES * points.size());
    for (Point point : points) {
      out.writeInt(nanometres(point.x()));
      out.writeInt(nanometres(point.y()));
    }
    shorts(ENDEL);
  }

  private static int nanometres(double millimetres) throws InputException {
    long value = Math.round(millimetres * NANOMETRES_PER_MM);
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new InputException(
          "GDSII on a 1 nm grid reaches 2147 mm from the origin, but the board has a coordinate of "
              + Drawing.mm(millimetres)
              + " mm");
    }
    return (int) value;
  }

  private void start(int type, int bytes) throws IOException {
    out.writeShort(bytes + 4);
    out.writeShort(type);
  }
}
