package org.optoboard.geometry;

/**
 * What a coated surface does to a ray's power. It is called from many threads. Implement it with a
 * record: links are solved again only if their coatings are no longer equal.
 */
public interface Coating {
  /** The share that passes from one index into another, at an angle with that cosine. */
  double transmittance(double before, double after, double cosine);

  /** The share that a mirror reflects back into an index, at an angle with that cosine. */
  double reflectance(double before, double cosine);
}
