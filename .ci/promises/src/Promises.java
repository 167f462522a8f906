import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;

/**
 * Prints what a jar promises beyond what japicmp compares, one promise a line. A later release must
 * print every line again.
 *
 * <p>The arguments are the jar, and another that holds the libraries which it uses.
 */
final class Promises {
  private Promises() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    ModuleReference module = ModuleFinder.of(Path.of(args[0])).findAll().iterator().next();
    Set<String> exported = new TreeSet<>();
    for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
      if (!exports.isQualified()) {
        exported.add(exports.source());
        System.out.println(exports.source() + " is exported");
      }
    }

    URL[] jars = {Path.of(args[0]).toUri().toURL(), Path.of(args[1]).toUri().toURL()};
    try (ModuleReader reader = module.open();
        URLClassLoader loader = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
      for (String file : reader.list().filter(each -> each.endsWith(".class")).toList()) {
        String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
        if (exported.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
          describe(Class.forName(name, /* initialize= */ false, loader));
        }
      }
    }
  }

  private static void describe(Class<?> type) {
    String name = type.getName();
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    } else if (type.isEnum()) {
      Object[] constants =
          Arrays.stream(type.getFields())
              .filter(Field::isEnumConstant)
              .map(Field::getName)
              .toArray();
      System.out.println(name + " has only the constants " + Arrays.toString(constants));
    } else if (type.isRecord()) {
      Object[] components =
          Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toArray();
      System.out.println(name + " has only the components " + Arrays.toString(components));
    } else if (type.isSealed()) {
      Object[] subtypes =
          Arrays.stream(type.getPermittedSubclasses()).map(Class::getName).sorted().toArray();
      System.out.println(name + " has only the subtypes " + Arrays.toString(subtypes));
    } else if (!Modifier.isFinal(type.getModifiers())) {
      System.out.println(name + " is not sealed");
    }
  }
}
