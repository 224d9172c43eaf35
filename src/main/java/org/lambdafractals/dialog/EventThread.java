package org.lambdafractals.dialog;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;

/** Runs work on Swing's event thread. */
public final class EventThread {
  private EventThread() {}

  /** Waits for the work to end. */
  public static void await(Runnable work) {
    if (EventQueue.isDispatchThread()) work.run();
    else CompletableFuture.runAsync(work, EventQueue::invokeLater).join();
  }
}
