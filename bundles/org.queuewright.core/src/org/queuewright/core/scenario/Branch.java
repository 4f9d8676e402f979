package org.queuewright.core.scenario;

/**
 * A link as a job of one class sees it.
 *
 * @param link the index of the link
 * @param to the index of the node it leads to
 * @param jobClass the class in which the job arrives there
 * @param probability its share under random routing
 */
public record Branch(int link, int to, int jobClass, double probability) {}
