package wattpath.network;

import wattpath.engine.Monomial;
import wattpath.engine.Polish;
import wattpath.engine.Settings;

/** Sets the temperature and the effort of the routing polish from the size of the instance. */
final class PolishPlans {
  private static final long FIRST_CYCLE_PER_DEMAND = 2000;
  private static final long WORK_PER_DEMAND = 200_000;
  private static final long MAX_WORK = 200_000_000;
  private static final int FAILURES = 3;
  private static final double HOT = 0.3;
  private static final double COLD = 0.05;

  private PolishPlans() {}

  static Polish.Plan of(Instance instance, Assignment assignment, double bound, Settings settings) {
    Demands demands = instance.demands;
    boolean equal = demands.commonVolume > 0;
    double target = bound * (1 + (equal ? 1e-10 : settings.gap()));
    double unit = curvature(instance, assignment);
    long most = Math.min(MAX_WORK, WORK_PER_DEMAND * demands.count());
    long first = Math.min(FIRST_CYCLE_PER_DEMAND * demands.count(), most / 8);
    return new Polish.Plan(target, first, most, FAILURES, HOT * unit, COLD * unit);
  }

  /** Returns the mean power that an average demand wastes on a link that it puts out of balance. */
  private static double curvature(Instance instance, Assignment assignment) {
    double volume = instance.demands.totalVolume / instance.demands.count();
    double sum = 0;
    int loaded = 0;
    for (int resource = 0; resource < instance.curves.length; resource++) {
      double load = assignment.costs.load(resource);
      if (load > 0) {
        Monomial curve = instance.curves[resource];
        double centre = Math.max(load, volume);
        sum +=
            curve.power(centre + volume) - 2 * curve.power(centre) + curve.power(centre - volume);
        loaded++;
      }
    }
    return Math.max(0, sum / loaded);
  }
}
