package mmgame.internal.process;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.DriverManager;
import java.util.List;
import java.util.stream.Stream;
import mmgame.internal.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher, among a user's own Java options and locales, and with a damaged class archive. */
class LauncherIT {
  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void inAFolderOfItsOwn() {
    program = new Program(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -Dnothing, Parallel",
    "JAVA_OPTS, -XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC, Serial",
    "JDK_JAVA_OPTIONS, -XX:+UseG1GC, G1",
    "_JAVA_OPTIONS, -XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS, @options, G1",
    "JAVA_OPTS, -XX:VMOptionsFile=options, G1",
    "JAVA_OPTS, -XX:Flags=flags, G1"
  })
  void theUserMayChooseTheGarbageCollector(String variable, String option, String collector)
      throws Exception {
    Files.writeString(folder.resolve("options"), "-XX:+UseG1GC\n");
    Files.writeString(folder.resolve("flags"), "+UseG1GC\n");
    program.variables.put(variable, option);
    program.variables.merge("JAVA_OPTS", " -Xlog:gc", String::concat);
    assertThat(program.start("--version").ends(0).out()).contains("Using " + collector, "mmgame ");
  }

  @Test
  void theUserMayArchiveTheClasses() throws Exception {
    program.variables.put("JAVA_OPTS", "-XX:ArchiveClassesAtExit=own.jsa");
    program.start("--version").ends(0);
    assertThat(folder.resolve("own.jsa")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8",
        "LC_CTYPE=C.UTF-8 LANG=xx_XX.UTF-8",
        "LANG=xx_XX.UTF-8",
        "LC_CTYPE=UTF-8",
        "LANG=xx_XX.UTF-8 PATH=\"$PWD/no-locale:$PATH\""
      })
  void anAccentedPathOpensThoughALocaleIsNotInstalled(String settings) throws Exception {
    Needs.program("locale, and the locale C.UTF-8", "LC_ALL=C.UTF-8 locale charmap | grep UTF-8");
    // The accent is made by sh, as this JVM may itself run in an ASCII locale.
    Program.Running run =
        program
            .shell(
                """
                mkdir no-locale && echo 'exit 127' >no-locale/locale && chmod +x no-locale/locale
                name=$(printf 'caf\\303\\251.mm')
                trap 'rm "$name"' EXIT
                echo 'help exact' >"$name"
                unset LC_ALL LC_CTYPE LANG
                env %s "$0" -f "$name"
                """
                    .formatted(settings))
            .ends(0);
    assertThat(run.out()).contains("--decimal");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aDamagedClassArchiveIsMadeAnew() throws Exception {
    Files.copy(Path.of(Program.LAUNCHER), folder.resolve("mmgame"), COPY_ATTRIBUTES);
    Files.copy(Program.JAR, folder.resolve("mmgame.jar"));
    Path archive = startFromAnArchive();
    FileTime made = Files.getLastModifiedTime(archive);
    assertThat(Files.getLastModifiedTime(startFromAnArchive())).isEqualTo(made);

    // A power cut can leave a file short, and its time as it was.
    try (RandomAccessFile file = writable(archive)) {
      file.setLength(file.length() / 2);
    }
    Files.setLastModifiedTime(archive, made);
    startFromAnArchive();

    try (RandomAccessFile file = writable(archive)) {
      file.seek(file.length() / 10);
      file.write(new byte[(int) (file.length() / 2)]);
    }
    startFromAnArchive();
  }

  /** Runs the copy, checks that its classes come from an archive, and returns that. */
  private Path startFromAnArchive() throws Exception {
    assertThat(program.shell("JAVA_OPTS=-Xlog:class+load ./mmgame --version").ends(0).out())
        .contains("mmgame.internal.shell.Main source: shared objects file");
    try (Stream<Path> files = Files.list(folder.resolve("cache/mmgame"))) {
      return files.filter(file -> file.toString().endsWith(".jsa")).findFirst().orElseThrow();
    }
  }

  private static RandomAccessFile writable(Path file) throws IOException {
    file.toFile().setWritable(true);
    return new RandomAccessFile(file.toFile(), "rw");
  }

  /** Copies the program, and puts a script in Java's place that runs these lines first. */
  private void installBehindAShim(String lines) throws IOException {
    Files.copy(Path.of(Program.LAUNCHER), folder.resolve("mmgame"), COPY_ATTRIBUTES);
    Files.copy(Program.JAR, folder.resolve("mmgame.jar"));
    Path shim = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(shim, "#!/bin/sh\n" + lines + "\nexec '" + Program.JAVA + "' \"$@\"\n");
    shim.toFile().setExecutable(true);
    program.variables.put("JAVA_HOME", folder.toString());
  }

  @Test
  void eachJavaBehindAShimGetsItsOwnArchiveAndAnOldOneAMessage() throws Exception {
    installBehindAShim(
        "[ $1 != -fullversion ] || { echo \"openjdk full version \\\"$V\\\"\" >&2; exit; }");
    for (String version : List.of("17.0.1+12", "21+35", "17.0.1+12")) {
      program.variables.put("V", version);
      startFromAnArchive();
    }
    assertThat(folder.resolve("cache/mmgame").toFile().list())
        .filteredOn(name -> name.endsWith(".jsa"))
        .hasSize(2);
    for (String version : List.of("1.8.0_472-b08", "9+181", "11.0.30+7", "16-ea+1")) {
      program.variables.put("V", version);
      assertThat(program.shell("./mmgame --version").ends(1).err().lines())
          .singleElement()
          .asString()
          .contains("Java 17 or newer is needed", "version " + version);
    }
  }

  /** Only Java 25 has all these options, so the shim prints what Java would be given. */
  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -XX:AOTCache=own.aot",
    "JAVA_OPTS, -XX:AOTMode=off",
    "JAVA_TOOL_OPTIONS, -XX:AOTCacheOutput=own.aot",
    "JDK_JAVA_OPTIONS, @options",
    "JAVA_OPTS, -XX:VMOptionsFile=options",
    "JAVA_TOOL_OPTIONS, -Xshare:off"
  })
  void noArchiveIsMadeOrUsedBesideTheUsersOwn(String variable, String option) throws Exception {
    installBehindAShim("echo 'openjdk full version \"25\"' \"$@\"; exit");
    Files.writeString(folder.resolve("options"), "-XX:AOTCache=own.aot\n");
    program.variables.put(variable, option);
    assertThat(program.shell("./mmgame --version").ends(0).out())
        .contains("mmgame.jar --version")
        .doesNotContain("Archive");
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void anArgumentThatLostItsCaretInCmdIsRefused() throws Exception {
    program.variables.put("MMGAME_CMD_LINE", "cmd.exe /c \"\"C:\\m\\mmgame.cmd\" scores d2^2\"");
    assertThat(program.start("scores", "d22").ends(2).err()).contains("dropped the ^", "d2^2");
    assertThat(program.start("scores", "d2^2").ends(0).out()).contains("1/2");
    program.variables.put("MMGAME_CMD_LINE", "cmd.exe /c mmgame scores d2^>1");
    assertThat(program.start("scores", "d2>1").ends(0).out()).contains("1/2");
  }

  @Test
  void anotherH2ClientIsKeptOutWhileTheProgramWrites() throws Exception {
    Program.Running writer = program.start().type("exact I=1..2 --quiet\n").shows("is done");
    String url = "jdbc:h2:" + folder.resolve("db");
    assertThatThrownBy(() -> DriverManager.getConnection(url, "sa", "").close())
        .hasMessageContaining("already in use");
    writer.process.getOutputStream().close();
    writer.ends(0);
    DriverManager.getConnection(url, "sa", "").close();
  }
}
