package org.lambdafractals.standalone;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads the standalone jar again, with those of ImageJ's classes replaced that need a display. They
 * are patched as Fiji patches them, but during the build, which spares each start a second.
 */
final class HeadlessLoader extends URLClassLoader {
  private static final String FOLDER = "headless/";

  static {
    registerAsParallelCapable();
  }

  /** Open for as long as the JVM runs. */
  private final ZipFile jar;

  HeadlessLoader() throws IOException, URISyntaxException {
    super(
        new URL[] {HeadlessLoader.class.getProtectionDomain().getCodeSource().getLocation()},
        getPlatformClassLoader());
    jar = new ZipFile(Path.of(getURLs()[0].toURI()).toFile());
    if (jar.getEntry(FOLDER) == null) throw new IOException("This is not the standalone jar");
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ZipEntry patched = jar.getEntry(FOLDER + name.replace('.', '/') + ".class");
    if (patched == null) return super.findClass(name);
    try (InputStream in = jar.getInputStream(patched)) {
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
