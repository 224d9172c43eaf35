/** Benchmarks. Each class measures workloads beside its method {@code baseline}. */
@NullMarked
package org.lambdafractals.bench;

import org.jspecify.annotations.NullMarked;
