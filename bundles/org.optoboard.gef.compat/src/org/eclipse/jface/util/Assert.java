package org.eclipse.jface.util;

import org.jspecify.annotations.Nullable;

/** The checks that GEF 3.2 makes on its arguments, under the name that JFace once had for them. */
public final class Assert {
  private Assert() {}

  /** Throws if a reference is null. */
  public static void isNotNull(@Nullable Object reference) {
    isNotNull(reference, "GEF was given null");
  }

  /** Throws with a message if a reference is null. */
  public static void isNotNull(@Nullable Object reference, String message) {
    isTrue(reference != null, message);
  }

  /** Throws unless a condition holds. */
  public static boolean isTrue(boolean condition) {
    return isTrue(condition, "A precondition of GEF does not hold");
  }

  /** Throws with a message unless a condition holds. */
  public static boolean isTrue(boolean condition, String message) {
    if (!condition) {
      throw new IllegalStateException(message);
    }
    return true;
  }
}
