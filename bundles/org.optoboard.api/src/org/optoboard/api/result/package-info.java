/**
 * What an analysis returns: descriptions that the platform presents as text, JSON, CSV and plots.
 */
@NullMarked
package org.optoboard.api.result;

import org.jspecify.annotations.NullMarked;
