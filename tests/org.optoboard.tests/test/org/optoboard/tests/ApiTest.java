package org.optoboard.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.optoboard.engine.PlugIn;
import org.optoboard.engine.Product;

/** Holds the promise to the authors of plug-ins: what is exported is small, and it stays. */
class ApiTest {
  private static final Path ROOT = Path.of(System.getProperty("optoboard.root"));
  private static final Path RECORD = ROOT.resolve("releng/api/signatures.txt");
  private static final String LIBRARY = "org.optoboard.engine.library";
  private static final Pattern TYPE_NAME = Pattern.compile("((?:[a-z]+\\.)+)[A-Z]");

  private static Set<String> packages() {
    Set<String> packages = new TreeSet<>(PlugIn.API_PACKAGES);
    packages.add(LIBRARY);
    return packages;
  }

  @Test
  void everyOtherExportedPackageIsMarkedInternal() throws IOException {
    Set<String> open = new TreeSet<>();
    for (File bundle : ROOT.resolve("bundles").toFile().listFiles()) {
      Path file = bundle.toPath().resolve(JarFile.MANIFEST_NAME);
      // The fragment lends two classes to GEF alone, which cannot be made a friend of its host.
      if (Files.exists(file) && !bundle.getName().endsWith(".gef.compat")) {
        String exports =
            new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)))
                .getMainAttributes()
                .getValue("Export-Package");
        Stream.of(Objects.requireNonNullElse(exports, "").replaceAll("\"[^\"]*\"", "").split(","))
            .filter(
                clause -> !clause.isEmpty() && !clause.matches(".*;x-(internal:=true|friends:=).*"))
            .forEach(open::add);
      }
    }
    assertEquals(packages(), open);
  }

  @Test
  void theApiNamesNoTypeButItsOwnAndTheJdks() throws Exception {
    for (String signature : signatures()) {
      TYPE_NAME
          .matcher(signature)
          .results()
          .map(match -> match.group(1).replaceFirst("\\.$", ""))
          .forEach(
              name -> assertTrue(name.startsWith("java.") || packages().contains(name), signature));
    }
  }

  /** After an addition, run the tests with OPTOBOARD_RECORD_API=true to extend the record. */
  @Test
  void theRecordAndTheApiAgree() throws Exception {
    SortedSet<String> now = signatures();
    Set<String> recorded = new TreeSet<>(Files.readAllLines(RECORD));
    assertEquals(
        List.of(),
        recorded.stream().filter(line -> !now.contains(line)).toList(),
        "changed or removed");

    Set<String> knownTypes = recorded.stream().map(ApiTest::owner).collect(Collectors.toSet());
    assertEquals(
        List.of(),
        now.stream()
            .filter(
                line ->
                    !recorded.contains(line)
                        && knownTypes.contains(owner(line))
                        && line.contains(": public abstract "))
            .toList(),
        "a new abstract method breaks those who implement its interface");
    if (Boolean.parseBoolean(System.getenv("OPTOBOARD_RECORD_API"))) {
      Files.write(RECORD, now);
    }
    now.removeAll(Set.copyOf(Files.readAllLines(RECORD)));
    assertEquals(Set.of(), now, "added but not recorded, so nothing would guard it");
  }

  private static String owner(String signature) {
    return signature.substring(0, signature.indexOf(':'));
  }

  @Test
  void theGuidesLibraryExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
    Matcher example =
        Pattern.compile("```java\n(import [^`]*class Losses[^`]*)```")
            .matcher(Files.readString(ROOT.resolve("docs/plug-ins.md")));
    assertTrue(example.find());
    Path source = Files.writeString(folder.resolve("Losses.java"), example.group(1));
    String classPath =
        System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-cp", classPath, source.toString()));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=en",
                "-cp",
                folder + File.pathSeparator + classPath,
                "Losses",
                ROOT.resolve("tests/reference/rays/bend-r10.opcb").toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        "tx to rx: 0.181 dB", new String(process.getInputStream().readAllBytes(), UTF_8).strip());
  }

  @Test
  void resultsAreStampedWithTheVersionOfTheBuild() throws IOException {
    assertTrue(
        Files.readString(ROOT.resolve("pom.xml"))
            .contains("<version>" + Product.VERSION + "-SNAPSHOT<"));
  }

  /** One line for each public type, supertype and member, each starting with its type's name. */
  private static SortedSet<String> signatures() throws ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    for (String name : packages()) {
      String bundle = name.replaceFirst("(org\\.optoboard\\.\\w+).*", "$1");
      for (String file :
          ROOT.resolve("bundles/" + bundle + "/src/" + name.replace('.', '/')).toFile().list()) {
        if (file.matches("[A-Z]\\w*\\.java")) {
          addSignatures(Class.forName(name + "." + file.replace(".java", "")), lines);
        }
      }
    }
    return lines;
  }

  private static void addSignatures(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    List<String> parts = new ArrayList<>();
    parts.add(
        type.isInterface()
            ? "interface"
            : type.isEnum()
                ? "enum"
                : Modifier.isFinal(type.getModifiers()) ? "final class" : "class");
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(parent -> parts.add("is a " + parent.getTypeName()));
    Stream.of(type.getConstructors())
        .forEach(constructor -> parts.add(constructor.toGenericString()));
    Stream.of(type.getDeclaredFields())
        .filter(ApiTest::isPublished)
        .forEach(field -> parts.add(field.toGenericString()));
    Stream.of(type.getDeclaredMethods())
        .filter(
            method ->
                isPublished(method)
                    && !method.getName().matches("equals|hashCode|toString|values|valueOf"))
        .forEach(method -> parts.add(method.toGenericString()));
    parts.forEach(
        part -> lines.add(type.getName() + ": " + part.replace(" " + type.getName() + ".", " ")));
    Stream.of(type.getDeclaredClasses()).forEach(nested -> addSignatures(nested, lines));
  }

  private static boolean isPublished(Member member) {
    return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
  }
}
