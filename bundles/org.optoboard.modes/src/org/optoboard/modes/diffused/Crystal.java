package org.optoboard.modes.diffused;

/**
 * A uniaxial medium whose optic axis lies across the guide, at an angle to the depth x.
 *
 * @param ordinary the squared ordinary index
 * @param extraordinary the squared extraordinary index
 */
record Crystal(double ordinary, double extraordinary, double cos, double sin) {
  static Crystal isotropic(double index) {
    return new Crystal(index * index, index * index, 1, 0);
  }

  double xx() {
    return extraordinary * cos * cos + ordinary * sin * sin;
  }

  double yy() {
    return ordinary * cos * cos + extraordinary * sin * sin;
  }

  double xy() {
    return (extraordinary - ordinary) * sin * cos;
  }

  double zz() {
    return ordinary;
  }
}
