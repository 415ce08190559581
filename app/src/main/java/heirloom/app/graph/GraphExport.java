package heirloom.app.graph;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.model.Bytes;
import heirloom.model.drawing.GraphText;
import heirloom.model.drawing.NodeLabel;
import heirloom.model.graph.DefinitionId;
import heirloom.model.operation.Export;
import heirloom.model.outline.OwnMember;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;

/** Writes the graph that is on the screen to a file. */
public record GraphExport(
        GraphViewModel model, Supplier<GraphPane> pane, SessionModel session, Status status, Prompts prompts) {
    public void register(CommandRegistry commands) {
        for (String format : List.of("svg", "png", "dot")) {
            commands.add("graph.export-" + format, "Graph as " + format.toUpperCase(Locale.ROOT) + "\u2026", "")
                    .when(
                            () -> model.showing.get()
                                    && !model.picture.get().graph().nodes().isEmpty(),
                            () -> prompts.chooseTarget("Export the Graph", "graph." + format)
                                    .ifPresent(file -> write(format, file)));
        }
    }

    public void write(String format, Path file) {
        Picture picture = model.picture.get();
        Supplier<Bytes> content = switch (format) {
            case "svg" -> () -> Bytes.ofUtf8(GraphText.svg(picture.graph(), picture.drawing()));
            case "dot" -> () -> Bytes.ofUtf8(GraphText.dot(picture.graph(), picture.implied(), membersOf(picture)));
            default -> {
                Image image = pane.get().snapshot();
                yield () -> png(image);
            }
        };
        prompts.report(
                "The graph was not exported",
                session.call(present -> present.run(new Export(file, content.get(), Optional.empty()), true)),
                applied -> status.say("Exported the graph to " + file));
    }

    private static Map<DefinitionId, List<OwnMember>> membersOf(Picture picture) {
        Map<DefinitionId, List<OwnMember>> members = new HashMap<>();
        picture.drawing()
                .labels()
                .forEach((id, label) -> members.put(
                        id, label.members().stream().map(NodeLabel.Cell::member).toList()));
        return members;
    }

    private static Bytes png(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        buffer.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(buffer, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Bytes.of(out.toByteArray());
    }
}
