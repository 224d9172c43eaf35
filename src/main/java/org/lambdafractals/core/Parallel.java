package org.lambdafractals.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.lambdafractals.Progress;

/** Spreads numbered tasks over all cores. */
public final class Parallel {
  /** Set on threads that share in a loop, whose nested loops then stay on their thread. */
  private static final ThreadLocal<Boolean> BUSY = ThreadLocal.withInitial(() -> false);

  private Parallel() {}

  /**
   * Runs tasks 0 to {@code count - 1}, also on the calling thread, with progress reports and checks
   * for cancellation between them. The first failure is rethrown once every thread has stopped.
   */
  public static void forEach(long count, Progress progress, LongConsumer task) {
    AtomicLong next = new AtomicLong();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    boolean nested = BUSY.get();
    Runnable worker =
        () -> {
          BUSY.set(nested || count > 1);
          try {
            for (long i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              progress.checkCancelled();
              if (!nested && count > 1) progress.report((double) i / count);
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          } finally {
            BUSY.set(nested);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    long threads = nested ? 1 : Math.min(count, Runtime.getRuntime().availableProcessors());
    for (int i = 1; i < threads; i++) {
      Thread helper = new Thread(worker, "lambda-fractals-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    join(helpers);
    if (failure.get() instanceof RuntimeException e) throw e;
    if (failure.get() instanceof Error e) throw e;
  }

  private static void join(List<Thread> helpers) {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          helpers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }
}
