package heirloom.app.window;

import heirloom.app.drawing.GraphText;
import heirloom.app.graph.GraphPane;
import heirloom.app.state.Job;
import heirloom.app.state.Workbench;
import heirloom.app.tabs.Pages;
import heirloom.model.Bytes;
import heirloom.model.storage.SafeFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;

/** Writes the graph that is on the screen to a file. */
record GraphExport(Workbench workbench, Dialogs dialogs, Supplier<GraphPane> pane, Pages pages) {
    boolean isPossible() {
        return pages.isGraphInFront() && pane.get().isDrawn();
    }

    void ask(String format) {
        dialogs.chooseTarget("Export the Graph", "graph." + format).ifPresent(file -> write(format, file));
    }

    void write(String format, Path file) {
        GraphPane.Picture picture = pane.get().picture();
        Callable<Bytes> content = switch (format) {
            case "svg" -> () -> Bytes.ofUtf8(GraphText.svg(picture.graph(), picture.drawing()));
            case "dot" -> () -> Bytes.ofUtf8(GraphText.dot(picture.graph(), picture.implied()));
            default -> {
                Image image = pane.get().snapshot();
                yield () -> png(image);
            }
        };
        Job.run(() -> {
                    workbench.workspace().write(file, content.call(), SafeFile.Access.PLAIN);
                    return file;
                })
                .then(written -> workbench.status.set("Exported the graph to " + written))
                .orElse(failure -> dialogs.failed("The graph was not exported", failure));
    }

    private static Bytes png(Image image) throws IOException {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        buffer.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(buffer, "png", out);
        return Bytes.of(out.toByteArray());
    }
}
