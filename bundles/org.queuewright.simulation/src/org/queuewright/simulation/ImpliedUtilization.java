package org.queuewright.simulation;

/**
 * The two sides of the utilization law.
 *
 * @param measured the busy share, with the interval of its difference from {@code implied} around it
 * @param implied throughput times the model's mean service time, over the servers
 * @param edge how much the services cut by the ends of the window can set the two apart
 */
public record ImpliedUtilization(Interval measured, double implied, double edge) {}
