/** Generates Java from Ecore models during the build. */
@NullMarked
package org.optoboard.emfgen;

import org.jspecify.annotations.NullMarked;
