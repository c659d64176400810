package shelf.endpoints;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Reads the arguments of a call from a page, and writes its answer. */
@Component
public class Wire {
    /** Changes how arguments are read, and nothing else of the application's JSON. */
    public interface Reading {
        Module module();
    }

    private final ObjectMapper mapper;

    public Wire(ObjectMapper mapper, ObjectProvider<Reading> readings) {
        // Decimals keep all their digits, and their scale.
        this.mapper = mapper.copy()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setNodeFactory(JsonNodeFactory.withExactBigDecimals(true));
        readings.forEach(reading -> this.mapper.registerModule(reading.module()));
    }

    /** Answers 403 unless the caller is allowed. */
    public void allowIf(boolean isAllowed) {
        if (!isAllowed) throw new ResponseStatusException(HttpStatus.FORBIDDEN, "You are not allowed to do this.");
    }

    /** The arguments of a call, by their names. */
    public JsonNode arguments(byte[] body) {
        try {
            return mapper.readTree(body);
        } catch (IOException e) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "The request is not JSON.", e);
        }
    }

    public <T> T read(JsonNode arguments, String name, Class<T> type) {
        return read(arguments, name, mapper.constructType(type));
    }

    public <T> T read(JsonNode arguments, String name, TypeReference<T> type) {
        return read(arguments, name, mapper.constructType(type));
    }

    private <T> T read(JsonNode arguments, String name, JavaType type) {
        if (!arguments.has(name)) throw new ResponseStatusException(HttpStatus.BAD_REQUEST, name + " is missing.");
        try (JsonParser parser = mapper.treeAsTokens(arguments.get(name))) {
            return mapper.readValue(parser, type);
        } catch (IOException e) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, name + " is not valid.", e);
        }
    }

    public Answer answer() {
        return new Answer();
    }

    public Answer answer(Object value) {
        Answer answer = new Answer();
        answer.parts.put("value", value);
        return answer;
    }

    public class Answer {
        private final Map<String, Object> parts = new LinkedHashMap<>();
        private final Map<String, Object> changed = new LinkedHashMap<>();

        /** Tells the page what the service made of an argument, such as the id that saving gave it. */
        public Answer with(JsonNode arguments, String name, Object argument) {
            changed.put(name, sentPartOf(argument, arguments.get(name)));
            parts.put("arguments", changed);
            return this;
        }

        public ResponseEntity<?> send() {
            return parts.isEmpty() ? ResponseEntity.noContent().build() : ResponseEntity.ok(parts);
        }
    }

    /** The properties that the page sent. It has no use for the others, and may not be meant to see them. */
    private Object sentPartOf(Object value, JsonNode sent) {
        if (value == null || value instanceof Map || !sent.isContainerNode()) return value;
        if (sent.isArray()) {
            List<Object> items = new ArrayList<>();
            if (value instanceof Iterable) ((Iterable<?>) value).forEach(items::add);
            else for (int i = 0; i < Array.getLength(value); i++) items.add(Array.get(value, i));
            for (int i = 0; i < items.size(); i++) items.set(i, sentPartOf(items.get(i), sent.path(i)));
            return items;
        }
        Map<String, Object> properties = new LinkedHashMap<>();
        JavaType type = mapper.constructType(value.getClass());
        for (BeanPropertyDefinition property : mapper.getSerializationConfig().introspect(type).findProperties()) {
            if (!sent.has(property.getName()) || property.getAccessor() == null) continue;
            property.getAccessor().fixAccess(false);
            Object part = property.getAccessor().getValue(value);
            properties.put(property.getName(), sentPartOf(part, sent.get(property.getName())));
        }
        return properties;
    }
}
