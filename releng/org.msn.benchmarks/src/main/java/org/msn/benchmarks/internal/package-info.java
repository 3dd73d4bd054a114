/**
 * The benchmarks that {@code releng/benchmark} runs, and the families of models that they time.
 */
package org.msn.benchmarks.internal;
