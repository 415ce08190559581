package heirloom.app.window;

import java.io.File;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** Stands in for a file manager: another program, whose small window in the screen's corner is a file to drag. */
final class FileManager {
    private FileManager() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Pane icon = new Pane();
            icon.setOnMouseMoved(event -> System.out.println("ready"));
            icon.setOnDragDetected(event -> {
                icon.startDragAndDrop(TransferMode.COPY)
                        .setContent(Map.of(DataFormat.FILES, List.of(new File(arguments[0]))));
                System.out.println("dragging");
            });
            Stage stage = new Stage(StageStyle.UNDECORATED);
            stage.setScene(new Scene(icon, 50, 50));
            stage.setX(0);
            stage.setY(0);
            stage.show();
        });
    }
}
