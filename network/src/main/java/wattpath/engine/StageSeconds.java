package wattpath.engine;

/** Wall-clock seconds spent in each stage of a solve. */
public record StageSeconds(double relax, double round, double polish) {}
