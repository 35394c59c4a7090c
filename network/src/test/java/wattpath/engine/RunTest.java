package wattpath.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunTest {
  @Test
  void runsEachIndexOnceAlsoInNestedLoops() {
    AtomicIntegerArray calls = new AtomicIntegerArray(400);

    try (Run run = new Run(Settings.defaults().withThreads(3))) {
      run.forEach(
          20,
          (outer, worker) ->
              run.forEach(20, (inner, other) -> calls.incrementAndGet(20 * outer + inner)));
    }

    assertThat(IntStream.range(0, calls.length()).map(calls::get)).containsOnly(1);
  }

  @Test
  void passesOnAFailureFromAnyThread() {
    try (Run run = new Run(Settings.defaults().withThreads(3))) {
      assertThatThrownBy(() -> run.forEach(100, (index, worker) -> Objects.checkIndex(index, 99)))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(run.aside(() -> Objects.checkIndex(1, 0))::get)
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void withOneThreadWorkAsideWaitsForItsCaller() {
    try (Run run = new Run(Settings.defaults().withThreads(1))) {
      assertThat(run.aside(Thread::currentThread).get()).isSameAs(Thread.currentThread());
    }
  }

  @Test
  void aLoopGoesOnWithoutTheThreadThatWorksAside() {
    CompletableFuture<String> gate = new CompletableFuture<>();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();

    try (Run run = new Run(Settings.defaults().withThreads(2))) {
      Supplier<String> aside = run.aside(gate::join);
      run.forEach(1000, (index, worker) -> threads.add(Thread.currentThread()));
      gate.complete("done");

      assertThat(aside.get()).isEqualTo("done");
    }
    assertThat(threads).containsExactly(Thread.currentThread());
  }
}
