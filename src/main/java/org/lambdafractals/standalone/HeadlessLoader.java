package org.lambdafractals.standalone;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Loads the standalone jar again, with those of ImageJ's classes replaced that need a display. They
 * are patched as Fiji patches them, but during the build, which spares each start a second.
 */
final class HeadlessLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> patched = new HashMap<>();

  HeadlessLoader() throws IOException {
    super(
        new URL[] {HeadlessLoader.class.getProtectionDomain().getCodeSource().getLocation()},
        getPlatformClassLoader());
    InputStream nested =
        Objects.requireNonNull(
            getResourceAsStream("headless.jar"), "This is not the standalone jar");
    try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(nested, 1 << 16))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; )
        patched.put(entry.getName(), zip.readAllBytes());
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = patched.get(name.replace('.', '/') + ".class");
    return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
  }
}
