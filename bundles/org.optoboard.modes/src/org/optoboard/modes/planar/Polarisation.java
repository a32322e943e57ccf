package org.optoboard.modes.planar;

/** Which field lies along the layers, and across the direction of travel. */
public enum Polarisation {
  TE,
  TM;

  /** The other one. */
  public Polarisation other() {
    return this == TE ? TM : TE;
  }

  /** What the field's derivative is divided by to be continuous. */
  double weight(double index) {
    return this == TE ? 1 : index * index;
  }
}
