package org.optoboard.rays.coupling;

import org.optoboard.api.InputException;

/** One step of a ray through an optical train. It ends with the ray in the next step's frame. */
interface Surface {
  void pass(FreeRay ray) throws InputException;
}
