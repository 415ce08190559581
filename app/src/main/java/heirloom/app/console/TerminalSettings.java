package heirloom.app.console;

import com.techsenger.jeditermfx.core.Color;
import com.techsenger.jeditermfx.core.TerminalColor;
import com.techsenger.jeditermfx.core.TextStyle;
import com.techsenger.jeditermfx.core.emulator.ColorPalette;
import com.techsenger.jeditermfx.ui.settings.DefaultSettingsProvider;
import java.util.function.BooleanSupplier;
import javafx.scene.text.Font;

/** The terminal's font, colours and bounds. It draws on a canvas, which no style sheet reaches. */
final class TerminalSettings extends DefaultSettingsProvider {
    private static final int LINES_KEPT = 5000;
    private static final int[] LIGHT = {0x24292f, 0xcf222e, 0x116329, 0x9a6700, 0x0969da, 0x8250df, 0x1b7c83, 0x6e7781};
    private static final int[] DARK = {0x8b949e, 0xff7b72, 0x3fb950, 0xd29922, 0x58a6ff, 0xbc8cff, 0x39c5cf, 0xb1bac4};

    private final BooleanSupplier dark;

    TerminalSettings(BooleanSupplier dark) {
        this.dark = dark;
    }

    @Override
    public TerminalColor getDefaultForeground() {
        return new TerminalColor(() -> new Color(dark.getAsBoolean() ? 0xc9d1d9 : 0x24292f));
    }

    @Override
    public TerminalColor getDefaultBackground() {
        return new TerminalColor(() -> new Color(dark.getAsBoolean() ? 0x0d1117 : 0xffffff));
    }

    @Override
    @SuppressWarnings("deprecation") // The emulator still starts in this style.
    public TextStyle getDefaultStyle() {
        return new TextStyle(getDefaultForeground(), getDefaultBackground());
    }

    @Override
    public ColorPalette getTerminalColorPalette() {
        return new ColorPalette() {
            @Override
            protected Color getForegroundByColorIndex(int index) {
                return new Color((dark.getAsBoolean() ? DARK : LIGHT)[index % LIGHT.length]);
            }

            @Override
            protected Color getBackgroundByColorIndex(int index) {
                return getForegroundByColorIndex(index);
            }
        };
    }

    @Override
    public Font getTerminalFont() {
        return Font.font("Monospaced", getTerminalFontSize());
    }

    @Override
    public float getTerminalFontSize() {
        return 13;
    }

    @Override
    public int getBufferMaxLinesCount() {
        return LINES_KEPT;
    }

    @Override
    public boolean audibleBell() {
        return false;
    }
}
