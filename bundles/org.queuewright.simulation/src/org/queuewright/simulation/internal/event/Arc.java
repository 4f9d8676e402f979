package org.queuewright.simulation.internal.event;

/**
 * A link as one class takes it.
 *
 * @param id its place in {@link Traffic}'s table
 * @param bin the bin it feeds at an SQN node, and zero elsewhere
 * @param jobClass the class on arrival
 * @param switches whether that is another class than the job had
 * @param crosses whether it leaves a region or enters one
 */
record Arc(int id, ActiveNode target, int bin, int jobClass, boolean switches, boolean crosses) {}
