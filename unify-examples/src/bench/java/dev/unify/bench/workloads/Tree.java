package dev.unify.bench.workloads;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term in a compiler's own records. It is also how input reaches a new JVM, since reading it
 * loads no class of the library.
 *
 * @param name null for a variable
 * @param number which variable it is, or any other note
 */
public record Tree(@Nullable String name, int number, List<Tree> parts) {
  /** Writes the trees to a new file in the folder. */
  public static Path save(List<Tree> trees, Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "trees", "");
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      write(trees, out);
    }
    return file;
  }

  private static void write(List<Tree> trees, DataOutput out) throws IOException {
    out.writeInt(trees.size());
    for (Tree tree : trees) {
      out.writeBoolean(tree.name != null);
      if (tree.name != null) {
        out.writeUTF(tree.name);
      }
      out.writeInt(tree.number);
      write(tree.parts, out);
    }
  }

  public static List<Tree> load(String file) throws IOException {
    return read(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(Path.of(file)))));
  }

  private static List<Tree> read(DataInput in) throws IOException {
    Tree[] trees = new Tree[in.readInt()];
    for (int i = 0; i < trees.length; i++) {
      trees[i] = new Tree(in.readBoolean() ? in.readUTF().intern() : null, in.readInt(), read(in));
    }
    return List.of(trees);
  }
}
