package heirloom.app.window;

import heirloom.app.settings.Preferences;
import heirloom.app.task.Tasks;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.outline.Address;
import heirloom.model.storage.Settings;
import heirloom.model.workspace.Workspace;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;

/** Measures the real window, for benchmark.pl. Arguments: {@code keys OBJECT TABS}, {@code bare TEXT}, {@code pan FOLDER fitted|readable},
 * {@code library FOLDER CLASS}, {@code complete FOLDER CLASS}, {@code pauses FOLDER}, {@code edit FOLDER CLASS} or
 * {@code open FOLDER}. */
public final class WindowBenchmark {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;
    private static final int COMPLETIONS = 21;
    private static final int EDITS = 5;
    private static final int FRAMES = 120;
    private static final int MILLIS_BETWEEN_FRAMES = 60;
    private static final int KEYS = 60;
    private static final int MILLIS_BETWEEN_KEYS = 120;

    private static Stage stage;
    private static ViewModels models;
    private static long longestPause;
    private static long longestWork;

    /** Where the nanoseconds of the thread that reads them have gone. */
    private record Clocks(long wall, long working, long queued, long collecting) {
        static Clocks read() throws Exception {
            return new Clocks(
                    System.nanoTime(),
                    threadNanos(),
                    Long.parseLong(Files.readString(Path.of("/proc/thread-self/schedstat")).split(" ")[1]),
                    ManagementFactory.getGarbageCollectorMXBeans().stream().mapToLong(one -> one.getCollectionTime() * 1_000_000).sum());
        }

        Clocks since(Clocks old) {
            return new Clocks(wall - old.wall, working - old.working, queued - old.queued, collecting - old.collecting);
        }
    }

    public static void main(String[] arguments) throws Exception {
        Path path = Path.of(arguments[1]);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Platform.startup(() -> {});
        stage = fx(Stage::new);
        switch (arguments[0]) {
            case "bare" -> type(bare(Files.readString(path)));
            case "keys" -> type(editor(path, Integer.parseInt(arguments[2])));
            case "pan" -> pan(path, arguments[2].equals("fitted"));
            case "library" -> type(module(path, arguments[2]));
            case "complete" -> complete(module(path, arguments[2]));
            case "pauses" -> pauses(path);
            case "edit" -> edit(path, arguments[2]);
            default -> open(path);
        }
        Runtime.getRuntime().halt(0);
    }

    private static CodeArea bare(String text) throws Exception {
        return fx(() -> {
            CodeArea area = new CodeArea(text);
            stage.setScene(new Scene(new VirtualizedScrollPane<>(area), WIDTH, HEIGHT));
            // Some window managers open a window at its minimum size.
            stage.setMinWidth(WIDTH);
            stage.setMinHeight(HEIGHT);
            stage.show();
            return area;
        });
    }

    private static CodeArea editor(Path object, int otherTabs) throws Exception {
        load(object);
        var others = fx(() -> object().definition().attributes().entrySet().stream()
                .filter(attribute -> !attribute.getKey().equals("function::long"))
                .sorted(Comparator.comparing(attribute -> -attribute.getValue().length()))
                .limit(otherTabs)
                .toList());
        for (var other : others) {
            run(() -> models.navigator.show(new Address(object().id(), other.getKey())));
            Thread.sleep(300);
        }
        run(() -> models.navigator.show(new Address(object().id(), "function::long")));
        return fx(WindowBenchmark::shownEditor);
    }

    /** Opens a folder, and returns the editor of one class in it. */
    private static CodeArea module(Path folder, String name) throws Exception {
        load(folder);
        run(() -> models.session.snapshot().definitions().stream().filter(info -> info.label().equals(name))
                .forEach(info -> models.navigator.show(new Address(info.id(), "source"))));
        return fx(WindowBenchmark::shownEditor);
    }

    /** Prints the median milliseconds from the last key of {@code $self->} to the list of its methods. */
    private static void complete(CodeArea area) throws Exception {
        run(() -> {
            area.requestFocus();
            area.showParagraphAtTop(2490);
        });
        double[] times = new double[COMPLETIONS];
        for (int i = 0; i < times.length; i++) {
            int line = 2500 + i % 10;
            run(() -> area.insertText(line, 0, "; $self-"));
            Thread.sleep(MILLIS_BETWEEN_KEYS);
            long start = System.nanoTime();
            run(() -> Event.fireEvent(area, new KeyEvent(KeyEvent.KEY_TYPED, ">", "", KeyCode.UNDEFINED, false, false, false, false)));
            while (fx(() -> area.getParent().getParent().getChildrenUnmodifiable().stream().skip(1).noneMatch(WindowBenchmark::showsAList))) {
                Thread.sleep(2);
            }
            times[i] = (System.nanoTime() - start) / 1e6;
            run(() -> area.insertText(area.getCaretPosition(), "isa; "));
            Thread.sleep(MILLIS_BETWEEN_KEYS);
        }
        Arrays.sort(times);
        System.out.println(times[times.length / 2]);
    }

    private static boolean showsAList(Node overlay) {
        return ((Parent) overlay).getChildrenUnmodifiable().stream().anyMatch(child -> child instanceof ListView<?> && child.isVisible());
    }

    /** Prints the JavaFX thread's milliseconds for each key, with the colouring and layout that follow it. */
    private static void type(CodeArea area) throws Exception {
        run(() -> {
            area.requestFocus();
            area.showParagraphAtTop(2490);
        });
        long before = 0;
        for (int i = -KEYS; i < KEYS; i++) {
            before = i == 0 ? fx(WindowBenchmark::threadNanos) : before;
            int line = 2500 + Math.floorMod(i, 10);
            run(() -> {
                area.moveTo(line, 6);
                Event.fireEvent(area, new KeyEvent(KeyEvent.KEY_PRESSED, "", "x", KeyCode.X, false, false, false, false));
                Event.fireEvent(area, new KeyEvent(KeyEvent.KEY_TYPED, "x", "", KeyCode.UNDEFINED, false, false, false, false));
            });
            Thread.sleep(MILLIS_BETWEEN_KEYS);
        }
        if (!fx(() -> area.getText(2500)).contains("x".repeat(KEYS / 5))) {
            throw new IllegalStateException("the keys did not arrive");
        }
        if (fx(() -> Math.abs(stage.getScene().getWidth() - WIDTH) + Math.abs(stage.getScene().getHeight() - HEIGHT)) > 40) {
            throw new IllegalStateException("the window is not the size of its peer");
        }
        System.out.println((fx(WindowBenchmark::threadNanos) - before) / 1e6 / KEYS);
    }

    /** Prints the milliseconds of the JavaFX and rendering threads for each frame of panning the whole, unfolded graph. */
    private static void pan(Path folder, boolean fitted) throws Exception {
        load(folder);
        longestFreezeUntil(() -> !models.graph.picture.get().shown().isEmpty());
        run(models.graph::unfoldAll);
        longestFreezeUntil(() -> models.graph.picture.get().shown().size() == models.graph.whole().nodes().size());
        Node graph = fx(() -> stage.getScene().lookup("#graph"));
        if (fitted) {
            run(() -> Event.fireEvent(graph, new KeyEvent(KeyEvent.KEY_PRESSED, "", "0", KeyCode.DIGIT0, false, false, false, false)));
        }
        long before = 0;
        for (int i = -FRAMES; i < FRAMES; i++) {
            before = i == 0 ? drawingNanos() : before;
            double step = Math.floorMod(i, 60) < 30 ? -8 : 8;
            run(() -> Event.fireEvent(graph, new ScrollEvent(ScrollEvent.SCROLL, 0, 0, 0, 0, false, false, false, false, false, false,
                    step, step / 2, 0, 0, ScrollEvent.HorizontalTextScrollUnits.NONE, 0, ScrollEvent.VerticalTextScrollUnits.NONE, 0, 0, null)));
            Thread.sleep(MILLIS_BETWEEN_FRAMES);
        }
        System.out.println((drawingNanos() - before) / 1e6 / FRAMES);
    }

    private static long drawingNanos() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("JavaFX Application Thread|QuantumRenderer.*"))
                .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
                .sum();
    }

    /** Prints the seconds to open a folder, the megabytes that it then holds, the longest freezes, and the times to answer. */
    private static void open(Path folder) throws Exception {
        long start = System.nanoTime();
        double loading = load(folder);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.gc();
        double megabytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
        TextField filter = fx(() -> (TextField) stage.getScene().lookup("#filter"));
        double filtering = 0;
        for (String text : List.of("m", "m1", "m12", "")) {
            Platform.runLater(() -> filter.setText(text));
            long end = System.nanoTime() + 1_500_000_000;
            filtering = Math.max(filtering, longestFreezeUntil(() -> System.nanoTime() > end));
        }
        run(models.commands.get("go.search")::run);
        double searching = secondsToAnswer("#search", "{f20} }", "#results");
        run(models.commands.get("go.anything")::run);
        Thread.sleep(3000);
        double going = secondsToAnswer("#go-to", "C123 m130", ".go-to .list-view");
        System.out.println(seconds + " " + megabytes + " " + loading + " " + filtering + " " + searching + " " + going);
    }

    /**
     * Opens a folder in a window that is showing, searches it, and saves a class and an object. Prints the longest pause of
     * the JavaFX thread in milliseconds, and then the most that it worked in any pause.
     */
    private static void pauses(Path folder) throws Exception {
        show(List.of());
        Thread.sleep(2000);
        during("open", () -> models.opener.open(List.of(folder)), () -> isLoaded() && !models.graph.picture.get().shown().isEmpty());
        for (String text : List.of("m", "m1", "m12", "")) {
            during("filter " + text, () -> field("#filter").setText(text), () -> true);
        }
        during("search pane", models.commands.get("go.search")::run, () -> true);
        TextField search = fx(() -> field("#search"));
        ListView<?> results = fx(() -> list("#results"));
        during("search", () -> search.setText("{f20} }"), () -> !results.getItems().isEmpty());
        during("go to box", models.commands.get("go.anything")::run, () -> true);
        ListView<?> matches = fx(() -> list(".go-to .list-view"));
        during("go to", () -> field("#go-to").setText("C123 m130"), () -> !matches.getItems().isEmpty());
        for (Address address : List.of(addressOf("C123", "source"), addressOf("o123", "data::permanent-identity"))) {
            run(() -> models.navigator.show(address));
            Thread.sleep(1000);
            during("edit", () -> shownEditor().appendText("1"), () -> !models.session.unsavedFiles().isEmpty());
            during("save", models.commands.get("file.save")::run, () -> models.session.unsavedFiles().isEmpty());
        }
        System.out.println(longestPause / 1e6 + " " + longestWork / 1e6);
    }

    /** Starts a step, and notes the pauses until a second after it is done. Standard error has the longest of each step. */
    private static void during(String name, Runnable step, Callable<Boolean> done) throws Exception {
        Clocks longest = new Clocks(0, 0, 0, 0);
        Clocks last = fx(Clocks::read);
        Platform.runLater(step);
        AtomicLong end = new AtomicLong(Long.MAX_VALUE);
        while (last.wall() < end.get()) {
            Thread.sleep(2);
            // From answer to answer, so that a collection which stops this thread too is counted.
            Clocks now = fx(() -> {
                if (end.get() == Long.MAX_VALUE && done.call()) {
                    end.set(System.nanoTime() + 1_000_000_000);
                }
                return Clocks.read();
            });
            Clocks pause = now.since(last);
            longest = pause.wall() > longest.wall() ? pause : longest;
            longestWork = Math.max(longestWork, pause.working());
            last = now;
        }
        System.err.printf("%-12s pause %4.0f ms: %4.0f working, %4.0f waiting for a processor, %4.0f collecting%n",
                name, longest.wall() / 1e6, longest.working() / 1e6, longest.queued() / 1e6, longest.collecting() / 1e6);
        longestPause = Math.max(longestPause, longest.wall());
    }

    /**
     * Prints the seconds to open a library; then the median seconds from the end of the pause in typing until a class's
     * problems are fresh; and until every class's are.
     */
    private static void edit(Path folder, String name) throws Exception {
        long start = System.nanoTime();
        load(folder);
        double opening = (System.nanoTime() - start) / 1e9;
        Address source = addressOf(name, "source");
        run(() -> models.navigator.show(source));
        double[] own = new double[EDITS];
        double[] all = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            Thread.sleep(2000);
            run(() -> shownEditor().insertText(1, 0, "sub make" + System.nanoTime() + " { bless {} }\n"));
            long before = i;
            start = System.nanoTime();
            var whole = fx(models.session::checkTyped);
            longestFreezeUntil(() -> models.problems.problems.stream()
                    .filter(listed -> listed.diagnostic().code().equals("one-argument-bless"))
                    .filter(listed -> source.definition().file().orElseThrow().equals(listed.problem().file()))
                    .count() > before);
            own[i] = (System.nanoTime() - start) / 1e9;
            whole.get();
            all[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(own);
        Arrays.sort(all);
        System.out.println(opening + " " + own[EDITS / 2] + " " + all[EDITS / 2]);
    }

    private static Address addressOf(String label, String member) throws Exception {
        return fx(() -> models.session.snapshot().definitions().stream()
                .filter(info -> info.label().equals(label))
                .map(info -> new Address(info.id(), member))
                .findFirst()
                .orElseThrow());
    }

    private static CodeArea shownEditor() {
        return (CodeArea) ((TabPane) stage.getScene().lookup("#pages")).getSelectionModel().getSelectedItem().getContent().lookup(".code-area");
    }

    private static TextField field(String selector) {
        return (TextField) stage.getScene().lookup(selector);
    }

    private static ListView<?> list(String selector) {
        return (ListView<?>) stage.getScene().lookup(selector);
    }

    private static double secondsToAnswer(String field, String text, String list) throws Exception {
        ListView<?> answers = fx(() -> (ListView<?>) stage.getScene().lookup(list));
        List<?> before = fx(() -> List.copyOf(answers.getItems()));
        long start = System.nanoTime();
        run(() -> ((TextField) stage.getScene().lookup(field)).setText(text));
        longestFreezeUntil(() -> !answers.getItems().equals(before));
        return (System.nanoTime() - start) / 1e9;
    }

    private static double load(Path path) throws Exception {
        show(List.of(path));
        return longestFreezeUntil(WindowBenchmark::isLoaded);
    }

    private static boolean isLoaded() {
        return models.status.progress.get() == 0 && !models.session.snapshot().graph().nodes().isEmpty();
    }

    private static void show(List<Path> paths) throws Exception {
        Path home = Files.createTempDirectory(Path.of(System.getenv("XDG_DATA_HOME")), "window");
        run(() -> {
            Preferences preferences = new Preferences(Settings.load(home), home, Tasks.JAVAFX);
            models = new MainWindow(stage, new Workspace(Workspace.systemPath(), home, home), preferences, paths).models;
            stage.show();
        });
    }

    private static ObjectInfo object() {
        return models.session.snapshot().kind(ObjectKind.class).all().get(0);
    }

    private static double longestFreezeUntil(Callable<Boolean> done) throws Exception {
        long longest = 0;
        for (boolean over = false; !over; Thread.sleep(10)) {
            long start = System.nanoTime();
            over = fx(done);
            longest = Math.max(longest, System.nanoTime() - start);
        }
        return longest / 1e9;
    }

    private static long threadNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static void run(Runnable work) throws Exception {
        fx(() -> {
            work.run();
            return work;
        });
    }

    private static <T> T fx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }
}
