package wattpath.viz;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a scene's records as JSON, under the names that {@code scene.d.ts} declares. Jackson's
 * data binding would do the same, but takes longer to load than a small routing takes to solve.
 */
final class SceneJson {
  private final JsonGenerator json;
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  private SceneJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a record and closes the stream. Numbers that are not finite become null. */
  static void write(Record scene, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      new SceneJson(json).value(scene);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a scene's record cannot be read", e);
    }
  }

  private void value(@Nullable Object value) throws IOException, ReflectiveOperationException {
    if (value instanceof Record record) {
      json.writeStartObject();
      for (RecordComponent component :
          components.computeIfAbsent(record.getClass(), Class::getRecordComponents)) {
        json.writeFieldName(component.getName());
        component.getAccessor().setAccessible(true);
        value(component.getAccessor().invoke(record));
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        value(element);
      }
      json.writeEndArray();
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name());
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }
}
