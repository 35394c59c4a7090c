package wattpath.viz;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The stages or steps of a picture: how they are named, and how they play. */
sealed interface Stops {
  int count();

  /** Returns the stop for a still picture. */
  int main();

  /** Returns how many stops pass in a second of play. */
  double rate();

  /** Returns the stop that a user means, or throws an {@link IllegalArgumentException}. */
  int named(String name);

  /** Returns the stop in each frame of a GIF whose dots repeat after so many frames. */
  List<Integer> reel(int period);

  /** The stages of a routing. They stand still in play; a GIF sets the first against the last. */
  record Stages(List<String> titles) implements Stops {
    @Override
    public int count() {
      return titles.size();
    }

    @Override
    public int main() {
      return count() - 1;
    }

    @Override
    public double rate() {
      return 0;
    }

    @Override
    public int named(String name) {
      List<String> names =
          titles.stream().map(title -> title.toLowerCase(Locale.ROOT).replace(' ', '-')).toList();
      int stage = names.indexOf(name.toLowerCase(Locale.ROOT));
      if (stage < 0) {
        throw new IllegalArgumentException(
            "a routing has no stage " + name + "; choose one of " + String.join(", ", names));
      }
      return stage;
    }

    @Override
    public List<Integer> reel(int period) {
      return IntStream.range(0, 2 * period).mapToObj(i -> i < period ? main() : 0).toList();
    }
  }

  /** Steps in time, of which every {@code stride}-th is a stop. */
  record Steps(int steps, int stride, int main) implements Stops {
    private static final double PLAY_SECONDS = 30;
    private static final int REEL_PERIODS = 4;

    @Override
    public int count() {
      return (steps + stride - 1) / stride;
    }

    @Override
    public double rate() {
      return Math.max(1, count() / PLAY_SECONDS);
    }

    @Override
    public int named(String name) {
      int step = name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : 0;
      if (step < 1 || step > steps) {
        throw new IllegalArgumentException(
            "there is no step " + name + "; choose a number from 1 to " + steps);
      }
      return (step - 1) / stride;
    }

    @Override
    public List<Integer> reel(int period) {
      int frames = REEL_PERIODS * period;
      // Holding each stop for two frames halves the part of the file that is not dots.
      return IntStream.range(0, frames).mapToObj(i -> (i - i % 2) * count() / frames).toList();
    }
  }
}
