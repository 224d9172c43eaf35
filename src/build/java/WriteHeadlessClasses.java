import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.imagej.patcher.LegacyInjector;

/**
 * A step of the build: adds ImageJ's classes, patched as Fiji patches them to run headless, to the
 * folder {@code headless} of the standalone jar.
 */
public final class WriteHeadlessClasses {
  private WriteHeadlessClasses() {}

  public static void main(String[] args) throws Exception {
    Path standalone = Path.of(args[0]);
    Path patched = standalone.resolveSibling("headless-classes.zip");
    LegacyInjector.writeJar(patched.toFile(), true, false);
    try (FileSystem jar = FileSystems.newFileSystem(standalone);
        ZipInputStream classes = new ZipInputStream(Files.newInputStream(patched))) {
      for (ZipEntry entry; (entry = classes.getNextEntry()) != null; ) {
        Path target = jar.getPath("headless", entry.getName());
        Files.createDirectories(target.getParent());
        Files.copy(classes, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.delete(patched);
  }
}
