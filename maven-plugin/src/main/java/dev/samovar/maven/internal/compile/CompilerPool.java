package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;

/**
 * Lends each running compilation a compiler that no other is using.
 *
 * <p>TeaVM is not written for two compilations at once. It works in static fields, and its static
 * constants compute their hash codes lazily and without a lock, so a compilation that shares them
 * can fail at random or write a wrong script. Each compiler therefore has its own copy of TeaVM's
 * classes. Loading a copy and running it through the JIT takes seconds, so compilers are kept for
 * later entry points, modules and rebuilds.
 */
final class CompilerPool {
  private record Idle(String toolchainDigest, IsolatedCompiler compiler) {}

  private static final int MOST_COMPILERS = 4;

  /** A large compilation takes a few hundred MB while it runs, and leaves about 50 MB behind. */
  private static final long HEAP_BYTES_EACH = 400L << 20;

  /** Warming up a compiler costs about as much as this many compilations in a warm one. */
  private static final int SCRIPTS_PER_WARM_UP = 4;

  /** All modules share this pool, so its bound holds however many are built at once. */
  static final CompilerPool SHARED =
      new CompilerPool(
          Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory());

  private final int processors;
  private final int size;
  private final Semaphore turns;

  /** The compiler that was used last comes first, since it is the warmest. */
  private final Deque<Idle> idle = new ConcurrentLinkedDeque<>();

  CompilerPool(int processors, long heapBytes) {
    this.processors = processors;
    long affordable = Math.min(processors, heapBytes / HEAP_BYTES_EACH);
    size = (int) Math.max(1, Math.min(MOST_COMPILERS, affordable));
    turns = new Semaphore(size, true);
  }

  /**
   * Returns how many of a build's scripts are best compiled at once. A new compiler keeps a second
   * processor busy with the JIT, so with fewer than two processors each, only a long list of
   * scripts makes up for starting one.
   */
  int threadsFor(int scripts) {
    int worthStarting = Math.max(processors / 2, 1 + (scripts - 1) / SCRIPTS_PER_WARM_UP);
    return Math.min(size, Math.max(worthStarting, idle.size()));
  }

  /** Waits for a free compiler, and runs the job in this thread. */
  EntryCompiler.Result compile(Toolchain toolchain, EntryCompiler.Job job)
      throws IOException, InterruptedException {
    turns.acquire();
    try {
      IsolatedCompiler compiler = take(toolchain);
      EntryCompiler.Result result;
      try {
        result = compiler.compile(job);
      } catch (RuntimeException crash) {
        // It may have left static fields half written, or a class that failed to initialise.
        compiler.close();
        throw crash;
      }
      idle.push(new Idle(toolchain.digest(), compiler));
      return result;
    } finally {
      turns.release();
    }
  }

  private IsolatedCompiler take(Toolchain toolchain) throws IOException {
    for (Idle next = idle.poll(); next != null; next = idle.poll()) {
      if (next.toolchainDigest().equals(toolchain.digest())) {
        return next.compiler();
      }
      // Its classes come from jars that have been replaced since.
      next.compiler().close();
    }
    return new IsolatedCompiler(toolchain);
  }
}
