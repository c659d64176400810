package shelf.endpoints;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.io.IOException;
import org.springframework.stereotype.Component;

/**
 * Reads an entity over a detached copy of what is stored under its id, so that saving it does not blank a property
 * that the page never had, such as one with {@code @JsonIgnore}.
 */
@Component
public class StoredEntities implements Wire.Reading {
    private final EntityManagerFactory factory;

    public StoredEntities(EntityManagerFactory factory) {
        this.factory = factory;
    }

    @Override
    public Module module() {
        return new SimpleModule("stored entities").setDeserializerModifier(new BeanDeserializerModifier() {
            @Override
            public JsonDeserializer<?> modifyDeserializer(
                    DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> usual) {
                for (EntityType<?> entity : factory.getMetamodel().getEntities())
                    if (entity.getJavaType() == bean.getBeanClass()) return new OverStored(usual, entity);
                return usual;
            }
        });
    }

    private class OverStored extends DelegatingDeserializer {
        private final transient EntityType<?> entity;

        OverStored(JsonDeserializer<?> usual, EntityType<?> entity) {
            super(usual);
            this.entity = entity;
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
            return new OverStored(usual, entity);
        }

        @Override
        @SuppressWarnings("unchecked")
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode sent = context.readTree(parser);
            Object stored = storedFor(sent, parser);
            JsonParser again = sent.traverse(parser.getCodec());
            again.nextToken();
            JsonDeserializer<Object> usual = (JsonDeserializer<Object>) _delegatee;
            return stored == null ? usual.deserialize(again, context) : usual.deserialize(again, context, stored);
        }

        private Object storedFor(JsonNode sent, JsonParser parser) throws IOException {
            for (SingularAttribute<?, ?> attribute : entity.getSingularAttributes()) {
                if (!attribute.isId() || !entity.hasSingleIdAttribute() || !sent.hasNonNull(attribute.getName())) continue;
                Object id = parser.getCodec().treeToValue(sent.get(attribute.getName()), attribute.getJavaType());
                EntityManager manager = factory.createEntityManager();
                try {
                    return manager.find(entity.getJavaType(), id);
                } finally {
                    manager.close();
                }
            }
            return null;
        }
    }
}
