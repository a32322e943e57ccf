package org.optoboard.model.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.units.Quantity;

/** The numbers that a field allows. */
final class Range {
  /** Below this, in mm or rad, a value that must not be zero counts as zero. */
  private static final double NEGLIGIBLE = 1e-10;

  /** Lets a limit be met exactly in another unit, whose factor rounds differently. */
  private static final double ROUNDING = 1e-14;

  private record Limit(String requirement, DoublePredicate test) {}

  private final List<Limit> limits = new ArrayList<>();
  private double least = -Double.MAX_VALUE;
  private double most = Double.MAX_VALUE;

  Range(EStructuralFeature feature, Function<String, Object> parser) {
    for (String key : List.of("min", "above", "max", "below")) {
      String text = Schema.detail(feature, key);
      if (text != null) {
        double bound = magnitude(parser.apply(text));
        limits.add(limit(key, text, bound));
        if (key.equals("min") || key.equals("above")) {
          least = bound;
        } else {
          most = bound;
        }
      }
    }
    if (Schema.detail(feature, "nonZero") != null) {
      limits.add(new Limit("other than zero", value -> Math.abs(value) > NEGLIGIBLE));
    }
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }

  @Nullable String complaint(Object value) {
    for (Limit limit : limits) {
      if (!limit.test().test(magnitude(value))) {
        return "it must be " + limit.requirement();
      }
    }
    return null;
  }

  private static Limit limit(String key, String text, double bound) {
    double slack = Math.abs(bound) * ROUNDING;
    return switch (key) {
      case "min" -> new Limit("at least " + text, value -> value >= bound - slack);
      case "max" -> new Limit("at most " + text, value -> value <= bound + slack);
      case "above" -> new Limit("more than " + text, value -> value > bound);
      default -> new Limit("less than " + text, value -> value < bound);
    };
  }

  private static double magnitude(Object value) {
    return value instanceof Quantity quantity ? quantity.value() : ((Number) value).doubleValue();
  }
}
