package gavel.internal.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Holds answers against the OpenAPI file. It is stricter than a validator: a field that is not described is a fault. */
public record OpenApi(JsonNode file) {
    public static OpenApi of(Client client) throws Exception {
        return new OpenApi(new com.fasterxml.jackson.dataformat.yaml.YAMLMapper()
                .readTree(client.get("/api/v1/openapi.yaml").text()));
    }

    /** Each as its method, its path and who may use it. */
    public List<String> operations() {
        return file.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey() + " "
                                + method.getValue().path("x-access").asText()))
                .toList();
    }

    public void check(String path, Client.Reply reply) throws IOException {
        JsonNode responses = file.path("paths")
                .path(path)
                .path(reply.response().request().method().toLowerCase(Locale.ROOT))
                .path("responses");
        JsonNode response =
                resolved(responses.path(reply.status() >= 400 ? "default" : Integer.toString(reply.status())));
        assertThat(response.isObject())
                .as("%s answers %d", path, reply.status())
                .isTrue();
        if (reply.status() != 204) {
            JsonNode content =
                    response.path("content").path(reply.header("Content-Type").replaceFirst(";.*", ""));
            assertThat(content.isObject())
                    .as("%s is %s", path, reply.header("Content-Type"))
                    .isTrue();
            if (content.has("schema")) {
                check(path, content.path("schema"), reply.json());
            }
        }
    }

    private void check(String place, JsonNode reference, JsonNode value) {
        JsonNode schema = resolved(reference);
        String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.path("type").asText()).as(place).isIn(type, value.isIntegralNumber() ? "integer" : type);
        if (schema.has("enum")) {
            assertThat(schema.path("enum")).as(place).contains(value);
        }
        schema.path("required")
                .forEach(name -> assertThat(value.has(name.asText()))
                        .as(place + " has " + name)
                        .isTrue());
        value.propertyStream()
                .forEach(field -> check(
                        place + "." + field.getKey(),
                        schema.has("additionalProperties")
                                ? schema.path("additionalProperties")
                                : schema.path("properties").path(field.getKey()),
                        field.getValue()));
        if (value.isArray()) {
            value.forEach(item -> check(place + "[]", schema.path("items"), item));
        }
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? file.at(node.path("$ref").asText().substring(1)) : node;
    }
}
