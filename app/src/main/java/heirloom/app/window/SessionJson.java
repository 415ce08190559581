package heirloom.app.window;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import heirloom.app.graph.Camera;
import heirloom.app.graph.GraphViewModel;
import heirloom.app.graph.Perspective;
import heirloom.model.drawing.Drawing;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** How ids, places and the graph's view are written in the settings. What no longer exists is read as nothing. */
final class SessionJson {
    private final Map<JsonNode, DefinitionId> ids = new HashMap<>();

    SessionJson(Snapshot snapshot) {
        Stream.concat(
                        snapshot.graphWithRoles().nodes().stream().map(Graph.Node::id),
                        snapshot.definitions().stream().map(DefinitionInfo::id))
                .forEach(id -> ids.put(of(id), id));
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> writer) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(items.stream().map(writer).toList());
    }

    static <T> List<T> list(JsonNode array, Function<JsonNode, Optional<T>> reader) {
        List<T> items = new ArrayList<>();
        array.forEach(item -> reader.apply(item).ifPresent(items::add));
        return items;
    }

    static JsonNode of(Path path) {
        return TextNode.valueOf(path.toString());
    }

    static JsonNode of(DefinitionId id) {
        return TextNode.valueOf(id.text()
                + id.file()
                        .filter(file -> !file.toString().equals(id.text()))
                        .map(file -> " in " + file)
                        .orElse(""));
    }

    static JsonNode of(Destination.Location location) {
        ObjectNode json = object().put("name", location.address().name()).put("line", location.line());
        location.section().ifPresent(section -> json.put("section", section));
        return json.set("definition", of(location.address().definition()));
    }

    static JsonNode of(GraphViewModel graph) {
        Perspective view = graph.perspective.get();
        ObjectNode json = object().put("levels", view.levels());
        view.focus().ifPresent(id -> json.set("focus", of(id)));
        view.shown().ifPresent(shown -> json.set("shown", array(shown, SessionJson::of)));
        view.sharedRoots().ifPresent(on -> json.put("sharedRoots", on));
        json.set("opened", array(view.opened(), SessionJson::of));
        graph.camera
                .get()
                .ifPresent(camera -> json.put("scale", camera.scale())
                        .put("x", camera.x())
                        .put("y", camera.y())
                        .put("width", graph.laidOutFor().width())
                        .put("height", graph.laidOutFor().height()));
        return json;
    }

    static Optional<Path> path(JsonNode json) {
        try {
            return Optional.of(Path.of(json.asText())).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    Optional<DefinitionId> id(JsonNode json) {
        return Optional.ofNullable(ids.get(json));
    }

    Optional<Destination.Location> location(JsonNode json) {
        return id(json.path("definition"))
                .map(id -> new Destination.Location(
                        new Address(id, json.path("name").asText()),
                        json.path("line").asInt(),
                        0,
                        0,
                        Optional.ofNullable(json.path("section").textValue())));
    }

    void restore(GraphViewModel graph, JsonNode json) {
        Optional<DefinitionId> focus = id(json.path("focus"));
        if (json.has("focus") && focus.isEmpty()) {
            return;
        }
        Perspective view = new Perspective(
                focus,
                Math.max(1, json.path("levels").asInt()),
                Optional.of(Set.copyOf(list(json.path("shown"), this::id))).filter(shown -> !shown.isEmpty()),
                Optional.of(json.path("sharedRoots"))
                        .filter(JsonNode::isBoolean)
                        .map(JsonNode::asBoolean),
                Set.copyOf(list(json.path("opened"), this::id)));
        Optional<Camera> camera = Optional.of(new Camera(
                        json.path("scale").asDouble(),
                        json.path("x").asDouble(),
                        json.path("y").asDouble()))
                .filter(found -> found.scale() > 0);
        graph.restore(
                view,
                camera,
                new Drawing.Size(
                        json.path("width").asDouble(), json.path("height").asDouble()));
    }
}
