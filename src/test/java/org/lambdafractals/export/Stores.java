package org.lambdafractals.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.lambdafractals.model.CellFigure;

/** Makes stores with small chunks, and looks into them. */
final class Stores {
  static final Map<String, String> RECIPE = Map.of("generator", "test", "version", "1");
  static final int CHUNK_PIXELS = 512;

  private Stores() {}

  static ZarrExport export(CellFigure figure, Path path, Part part) {
    return new ZarrExport(figure, RECIPE, path, part, CHUNK_PIXELS, Disk.REAL);
  }

  /** Every file's hash and every folder, by relative path. */
  static Map<String, String> snapshot(Path folder) throws IOException {
    Map<String, String> entries = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        String content = Files.isDirectory(path) ? "/" : Bytes.sha256(Files.readAllBytes(path));
        entries.put(folder.relativize(path).toString().replace('\\', '/'), content);
      }
    }
    return entries;
  }

  static Map<String, String> chunks(Path folder) throws IOException {
    Map<String, String> chunks = snapshot(folder);
    chunks.entrySet().removeIf(e -> e.getValue().equals("/") || !e.getKey().matches("[0-9/]+"));
    return chunks;
  }

  static boolean hasMetadata(Path folder) throws IOException {
    return snapshot(folder).keySet().stream().anyMatch(name -> name.contains(".z"));
  }

  static byte[] inflate(Path file) throws IOException {
    return new InflaterInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))
        .readAllBytes();
  }
}
