package heirloom.app.editor;

import heirloom.app.ui.Css;
import heirloom.model.Bytes;
import java.util.HexFormat;
import javafx.collections.ObservableListBase;
import javafx.scene.control.ListView;

/** Shows bytes as offset, hex and ASCII. Rows are made as they scroll into view. */
public final class HexView extends ListView<String> {
    private static final int ROW = 16;

    public HexView(Bytes value) {
        getStyleClass().addAll("hex-view", Css.CODE, "edge-to-edge");
        setAccessibleText("Bytes in hex");
        setItems(new ObservableListBase<>() {
            @Override
            public String get(int index) {
                return row(index * ROW, value.slice(index * ROW, Math.min(value.length(), (index + 1) * ROW)));
            }

            @Override
            public int size() {
                return (value.length() + ROW - 1) / ROW;
            }
        });
    }

    private static String row(int offset, Bytes bytes) {
        String hex = HexFormat.ofDelimiter(" ").formatHex(bytes.toArray());
        return HexFormat.of().toHexDigits(offset) + "  " + hex + " ".repeat(ROW * 3 + 1 - hex.length())
                + bytes.latin1().replaceAll("[^ -~]", ".");
    }
}
