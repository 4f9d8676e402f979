/**
 * The Java API: load or build a {@link org.queuewright.api.Model}, then run, solve or verify it. All its objects are
 * immutable and safe to share between threads. It needs no OSGi, and later releases keep it compatible.
 */
package org.queuewright.api;
