package wattpath.sim.sweep;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import wattpath.sim.sweep.Solver.Takes;

/**
 * One call of {@code route} or {@code schedule}.
 *
 * @param number its place in the plan, from 1
 * @param flags those that the plan sets, the seed among them
 */
public record Run(int number, String group, String command, Argument input, List<Argument> flags)
    implements Serializable {
  /**
   * A flag and its value, or the input, which has no name.
   *
   * @param value for {@link Takes#FILE}, a file as the plan spells it
   */
  public record Argument(String name, String value, Takes kind) implements Serializable {
    String text(Function<String, Path> locate) {
      String text = kind == Takes.FILE ? locate.apply(value).toString() : value;
      if (name.isEmpty()) {
        return text;
      }
      return kind == Takes.NOTHING ? "--" + name : "--" + name + "=" + text;
    }
  }

  public Run {
    flags = List.copyOf(flags);
  }

  /** Returns the command line, given where each of the plan's files is. */
  public List<String> arguments(Function<String, Path> locate) {
    List<String> arguments = new ArrayList<>(List.of(command, input.text(locate)));
    flags.forEach(flag -> arguments.add(flag.text(locate)));
    return arguments;
  }

  /** Solves this run. Its row names files as the plan does, wherever they were read. */
  public Row solve(Solver solver, Function<String, Path> locate) {
    Outcome outcome = solver.solve(arguments(locate).toArray(String[]::new));
    String message = outcome.message();
    for (String file : files().toList()) {
      message = message.replace(locate.apply(file).toString(), file);
    }
    return new Row(number, new Outcome(outcome.status(), outcome.measures(), message));
  }

  /** Returns the files that this run reads, as the plan spells them. */
  public Stream<String> files() {
    return Stream.concat(Stream.of(input), flags.stream())
        .filter(argument -> argument.kind() == Takes.FILE)
        .map(Argument::value);
  }

  /** Returns the value of a flag, or "" if the plan does not set it. */
  String value(String name) {
    return flags.stream()
        .filter(flag -> flag.name().equals(name))
        .map(Argument::value)
        .findFirst()
        .orElse("");
  }
}
