package org.lambdafractals.host;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdafractals.core.Options;
import org.lambdafractals.dialog.Key;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.util.ClassUtils;

/** Reads a command's keys from its parameters, the command's own before those that it inherits. */
final class Keys {
  private Keys() {}

  static List<String> names(FractalCommand command) {
    return fields(command).stream().map(Field::getName).toList();
  }

  static List<Key> of(FractalCommand command) {
    return fields(command).stream()
        .map(
            field -> {
              Parameter parameter = field.getAnnotation(Parameter.class);
              return new Key(
                  field.getName(),
                  parameter.label(),
                  parameter.description(),
                  parameter.style(),
                  List.of(parameter.choices()));
            })
        .toList();
  }

  /** The values that a script has set. */
  static Options given(FractalCommand command) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields(command))
      values.put(field.getName(), ClassUtils.getValue(field, command));
    return Options.of(values);
  }

  private static List<Field> fields(FractalCommand command) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = command.getClass();
        type != FractalCommand.class;
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null && parameter.type() == ItemIO.INPUT) fields.add(field);
      }
    }
    return fields;
  }
}
