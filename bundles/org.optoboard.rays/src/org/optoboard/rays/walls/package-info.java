/**
 * What one reflection does to a ray. A "sine" is that of the angle between the ray and the wall.
 */
@NullMarked
package org.optoboard.rays.walls;

import org.jspecify.annotations.NullMarked;
