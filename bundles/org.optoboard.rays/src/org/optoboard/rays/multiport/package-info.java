/**
 * The multiport solver: each cell is a sparse matrix between ports, and a guide is their product.
 */
@NullMarked
package org.optoboard.rays.multiport;

import org.jspecify.annotations.NullMarked;
