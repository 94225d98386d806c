package org.corelab.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.corelab.model.compile.Sources;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Origin;

/** Notices when a source file, or one that it imports, has been saved. It polls, which works with every editor. */
final class SourceWatch {
    private final Path source;
    private Map<Path, String> stamps;

    SourceWatch(Path source) {
        this.source = source;
        stamps = stamps(files());
    }

    /** Whether anything has changed since the last time that this said so. */
    boolean changed() {
        if (stamps(stamps.keySet()).equals(stamps)) {
            return false;
        }
        stamps = stamps(files());
        return true;
    }

    private Set<Path> files() {
        Set<Path> files = new HashSet<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(source));
        while (!pending.isEmpty()) {
            Path file = pending.pop().toAbsolutePath().normalize();
            if (files.add(file)) {
                pending.addAll(imports(file));
            }
        }
        return files;
    }

    /** None if the file cannot be read; the build that follows says why. */
    private static List<Path> imports(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Sources.load(file).file().imports().stream()
                            .map(imported -> Origin.of(file).sibling(imported.path()))
                            .toList()
                    : List.of();
        } catch (InputException | InvalidPathException unreadable) {
            return List.of();
        }
    }

    private static Map<Path, String> stamps(Set<Path> files) {
        return files.stream()
                .collect(Collectors.toMap(
                        file -> file,
                        file -> file.toFile().lastModified() + " "
                                + file.toFile().length()));
    }
}
