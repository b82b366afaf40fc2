package dev.muster.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.cli.Muster;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Stream;

/** One run of the command, in this JVM. */
public record Cli(int status, String out, String err) {

  /** Runs it; a collection among the arguments is spread out. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Arrays.stream(args)
            .flatMap(arg -> arg instanceof Collection<?> many ? many.stream() : Stream.of(arg))
            .map(Object::toString)
            .toArray(String[]::new);
    int status = Muster.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }

  /** The standard output of a run that must succeed. */
  public static String output(Object... args) {
    Cli run = run(args);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }
}
