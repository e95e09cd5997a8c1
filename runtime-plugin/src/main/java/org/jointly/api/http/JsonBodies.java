package org.jointly.api.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import org.jointly.problem.InputException;

/**
 * JSON bodies. Reading is strict, because a misspelt field that was ignored could order the wrong amount: unknown and
 * repeated fields are refused, and so are missing ones that are not {@code @Nullable}.
 */
@Consumes(MediaType.APPLICATION_JSON)
@Produces({MediaType.APPLICATION_JSON, Refusal.MEDIA_TYPE})
@Priority(1)
public class JsonBodies implements MessageBodyReader<Object>, MessageBodyWriter<Object> {
    public static final long MAX_BYTES = 16 * BoundedBody.MEGABYTE;
    static final int MAX_DEPTH = 20;
    static final int MAX_TOKENS = 2_000_000;
    static final int MAX_TEXT = 65_536;

    public static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxTokenCount(MAX_TOKENS)
                            .maxStringLength(MAX_TEXT)
                            .maxNumberLength(100)
                            .build())
                    .build())
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new PlainNumber())
                    .addSerializer(double.class, new PlainNumber()))
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type != InputStream.class;
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        String remedy = "Send less at a time, or upload a file.";
        return read(new BoundedBody(body, headers.getFirst(HttpHeaders.CONTENT_LENGTH), MAX_BYTES, remedy), generic);
    }

    @Override
    public boolean isWriteable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return true;
    }

    @Override
    public void writeTo(
            Object value,
            Class<?> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, Object> headers,
            OutputStream out)
            throws IOException {
        MAPPER.writeValue(out, value);
    }

    /** Reads one value. An empty body reads as an empty object, so a request of optional fields needs none. */
    public static Object read(InputStream body, Type type) throws IOException {
        try {
            Object value = MAPPER.readValue(orEmptyObject(body), MAPPER.constructType(type));
            if (value == null) {
                throw new InputException("The body is null. Send a JSON object.");
            }
            RequiredFields.check(value);
            return value;
        } catch (JsonProcessingException e) {
            throw JsonComplaint.of(e);
        } catch (CharConversionException e) {
            throw new InputException("The body is not valid text. Send JSON in UTF-8.", e);
        }
    }

    private static InputStream orEmptyObject(InputStream body) throws IOException {
        int first = body.read();
        if (first < 0) {
            return new ByteArrayInputStream("{}".getBytes(StandardCharsets.UTF_8));
        }
        PushbackInputStream whole = new PushbackInputStream(body);
        whole.unread(first);
        return whole;
    }
}
