/** The form that edits a study, and the wizard that starts one. */
@NullMarked
package org.optoboard.ui.internal.studyform;

import org.jspecify.annotations.NullMarked;
