package wattpath.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import wattpath.engine.input.JsonValue.Kind;

/** Builds {@link JsonValue}s from Jackson's tokens. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          // Python writes NaN for a missing attribute. It is refused only where it is used.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength((int) Limit.LINE_LENGTH.max())
                  .build())
          .build();

  /** Names repeat throughout a large file. This many are kept, to hold each once. */
  private static final int SHARED_TEXTS = 1 << 16;

  private final Source source;
  private final JsonParser parser;
  private final Map<String, Consumer<JsonValue>> streamed;
  private final Map<String, String> texts = new HashMap<>();

  private JsonReader(Source source, JsonParser parser, Map<String, Consumer<JsonValue>> streamed) {
    this.source = source;
    this.parser = parser;
    this.streamed = streamed;
  }

  static JsonValue read(Source source, Map<String, Consumer<JsonValue>> streamed) {
    source.head();
    try (JsonParser parser = FACTORY.createParser(source.open())) {
      return new JsonReader(source, parser, streamed).document();
    } catch (IOException e) {
      throw Source.unreadable(source.at(0), e);
    }
  }

  private JsonValue document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw here().error("the file holds no JSON value", "");
      }
      JsonValue root = value("", 0);
      if (parser.nextToken() != null) {
        throw here().error("more follows the end of the JSON value", "remove it");
      }
      return root;
    } catch (JsonProcessingException e) {
      Location where = source.at(parser.currentLocation().getLineNr());
      String message = e.getOriginalMessage();
      if (message.contains("end-of-input")) {
        throw where.error("the JSON is cut off", "check that it was saved or copied in full");
      }
      // Jackson goes on to give advice to programmers.
      throw where.error(
          "not valid JSON: " + message.replaceFirst("(?s)(: enable| \\(for |, from `).*", ""), "");
    }
  }

  private JsonValue value(String name, int depth) throws IOException {
    Location where = here();
    Limit.NESTING.check(depth, where);
    JsonToken token = parser.currentToken();
    if (token.isScalarValue()) {
      Kind kind =
          switch (token) {
            case VALUE_STRING -> Kind.TEXT;
            case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
            case VALUE_NULL -> Kind.NULL;
            default -> Kind.NUMBER;
          };
      return new JsonValue(kind, where, name, shared(parser.getText()), List.of());
    }
    List<JsonValue> children = new ArrayList<>();
    if (token == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = Names.clean(parser.currentName());
        parser.nextToken();
        children.add(value(key, depth + 1));
      }
      return new JsonValue(Kind.OBJECT, where, name, "", List.copyOf(children));
    }
    Consumer<JsonValue> consumer = depth == 1 ? streamed.get(name) : null;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      JsonValue item = value(name, depth + 1);
      if (consumer == null) {
        children.add(item);
      } else {
        consumer.accept(item);
      }
    }
    return new JsonValue(Kind.ARRAY, where, name, "", List.copyOf(children));
  }

  private String shared(String text) {
    String known = texts.size() < SHARED_TEXTS ? texts.putIfAbsent(text, text) : texts.get(text);
    return known == null ? text : known;
  }

  private Location here() {
    return source.at(parser.currentTokenLocation().getLineNr());
  }
}
