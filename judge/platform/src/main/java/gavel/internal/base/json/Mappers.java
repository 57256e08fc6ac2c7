package gavel.internal.base.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets Jackson up for the rules that {@link Json} states. It is a class of its own so that Jackson loads only when it is needed. */
final class Mappers {
    static final JsonMapper PLAIN = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    static final JsonMapper BINDING = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
            .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
            .defaultPropertyInclusion(JsonInclude.Value.construct(Include.NON_NULL, Include.NON_NULL))
            .withConfigOverride(
                    Optional.class, type -> type.setInclude(JsonInclude.Value.construct(Include.NON_EMPTY, null)))
            .withConfigOverride(List.class, type -> type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .addModule(new SimpleModule()
                    .addSerializer(BigDecimal.class, new Decimals())
                    .addSerializer(Optional.class, new WrittenAs<Object>(value -> ((Optional<?>) value).orElse(null)))
                    .addSerializer(Duration.class, new WrittenAs<>(Seconds::number))
                    .addSerializer(Size.class, new WrittenAs<>(Size::mebibytes))
                    .addSerializer(Path.class, new WrittenAs<>(Path::toString))
                    .addSerializer(Temporal.class, new WrittenAs<>(Temporal::toString))
                    .addDeserializer(Duration.class, new ReadFrom<>(text -> Seconds.of(Double.parseDouble(text))))
                    .addDeserializer(LocalDateTime.class, new ReadFrom<>(LocalDateTime::parse))
                    .addDeserializer(
                            Size.class,
                            new ReadFrom<>(text -> new Size(Math.round(Double.parseDouble(text) * (1 << 20)))))
                    .addDeserializer(Instant.class, new ReadFrom<>(Instant::parse)))
            .build();

    private Mappers() {}

    private static final class Decimals extends JsonSerializer<BigDecimal> {
        @Override
        public void serialize(BigDecimal value, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeNumber(value.stripTrailingZeros());
        }
    }

    private static final class WrittenAs<T> extends JsonSerializer<T> {
        private final Function<T, @Nullable Object> written;

        WrittenAs(Function<T, @Nullable Object> written) {
            this.written = written;
        }

        @Override
        public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(written.apply(value), json);
        }

        @Override
        public boolean isEmpty(SerializerProvider provider, T value) {
            return written.apply(value) == null;
        }
    }

    private static final class ReadFrom<T> extends JsonDeserializer<T> {
        private final Function<String, T> parse;

        ReadFrom(Function<String, T> parse) {
            this.parse = parse;
        }

        @Override
        public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return parse.apply(json.getText());
        }
    }
}
