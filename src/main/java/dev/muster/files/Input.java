package dev.muster.files;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** Something to load. */
public sealed interface Input {

  /** A file, or a folder of files. */
  record File(Path path) implements Input {}

  /** The bytes of one file, such as standard input or an upload. The name is for messages. */
  record Bytes(String name, InputStream stream) implements Input {}

  /** The history of a git repository. */
  record Git(Path repository) implements Input {}

  /** Files and folders, where {@code -} stands for standard input. */
  static List<Input> of(List<Path> paths) {
    return paths.stream()
        .<Input>map(
            path ->
                path.toString().equals("-")
                    ? new Bytes("standard input", System.in)
                    : new File(path))
        .toList();
  }
}
