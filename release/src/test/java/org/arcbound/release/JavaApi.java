package org.arcbound.release;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the library modules export, a line for each type and for each of its members. */
final class JavaApi {
  private JavaApi() {}

  static List<String> lines() throws IOException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (ModuleReference module : modules()) {
      lines.add("module " + module.descriptor().name());
      for (String name : namesInExportedPackages(module)) {
        Class<?> type = Class.forName(name, false, JavaApi.class.getClassLoader());
        if (isVisible(type)) {
          lines.add("  " + header(type));
          members(type).sorted().forEach(member -> lines.add("    " + member));
        }
      }
    }
    return lines;
  }

  private static List<ModuleReference> modules() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(entry -> entry.getFileName().toString().startsWith("arcbound-"))
        .flatMap(jar -> ModuleFinder.of(jar).findAll().stream())
        .filter(module -> !module.descriptor().isAutomatic())
        .sorted(Comparator.comparing(module -> module.descriptor().name()))
        .toList();
  }

  private static List<String> namesInExportedPackages(ModuleReference module) throws IOException {
    Set<String> exported =
        module.descriptor().exports().stream()
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    try (ModuleReader reader = module.open();
        Stream<String> entries = reader.list()) {
      return entries
          .filter(entry -> entry.endsWith(".class") && !entry.endsWith("-info.class"))
          .map(entry -> entry.replaceAll("\\.class$", "").replace('/', '.'))
          .filter(name -> exported.contains(name.substring(0, name.lastIndexOf('.'))))
          .sorted()
          .toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String header(Class<?> type) {
    String supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(supertype -> !supertype.equals(Object.class))
            .map(Type::getTypeName)
            .collect(Collectors.joining(", "));
    // Only later JDKs print whether a type is sealed.
    String declaration = type.toGenericString().replaceAll("(non-)?sealed ", "");
    return brief(
        declaration
            + (type.isSealed() ? " (sealed)" : "")
            + (supertypes.isEmpty() ? "" : " : " + supertypes));
  }

  private static Stream<String> members(Class<?> type) {
    Stream<String> fields =
        Stream.of(type.getDeclaredFields()).filter(JavaApi::isVisible).map(Field::toGenericString);
    Stream<String> code =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(JavaApi::isVisible)
            .map(Executable::toGenericString);
    return Stream.concat(fields, code).map(line -> brief(line.replace(type.getName() + ".", "")));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static String brief(String signature) {
    return signature.replaceAll(
        "^public |\\bsynchronized |\\bjava\\.lang\\.(?=[A-Z])|\\borg\\.arcbound\\.", "");
  }
}
