package org.msn.maven.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.msn.testing.Models;
import org.msn.testing.Run;
import org.msn.testing.Shell;

/** A copy of examples/maven, which a real Maven builds with the artifacts of the running build. */
final class MavenProject {
    private static final String VERSION = System.getProperty("msn.version");

    private final Path folder;
    private final Path repository;

    MavenProject(Path parent) throws IOException {
        folder = parent.resolve("my project #1");
        repository = parent.resolve("repository");
        Path example = Models.ROOT.resolve("examples/maven");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !each.startsWith(example.resolve("target")))
                    .toList()) {
                write(example.relativize(file).toString(), Files.readString(file));
            }
        }
        // Links lend it the local repository's downloads, and our own artifacts stay out of that.
        Path local = Path.of(System.getProperty("localRepository"));
        linkAllBut("org", local, repository);
        linkAllBut("msn", local.resolve("org"), repository.resolve("org"));
        install("msn-parent", ".");
        install("org.msn.engine", "org.msn.engine");
        install("org.msn.dsl", "org.msn.dsl");
        install("org.msn.report", "org.msn.report");
        install("msn-maven-plugin", "org.msn.maven");
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private void install(String artifact, String module) throws IOException {
        Path place = Files.createDirectories(repository.resolve("org/msn/" + artifact + "/" + VERSION));
        String name = artifact + "-" + VERSION;
        Files.copy(Models.ROOT.resolve(module).resolve("pom.xml"), place.resolve(name + ".pom"));
        if (!module.equals(".")) {
            Files.copy(Models.ROOT.resolve(module).resolve("target/" + name + ".jar"), place.resolve(name + ".jar"));
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    Run build(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + repository));
        String settings = System.getProperty("maven.settings", "");
        if (Files.isRegularFile(Path.of(settings))) {
            command.addAll(List.of("--settings", settings));
        }
        command.addAll(List.of(arguments));
        ProcessBuilder maven = new ProcessBuilder(command);
        maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        maven.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_BASEDIR"));
        return Shell.run(maven, folder);
    }
}
