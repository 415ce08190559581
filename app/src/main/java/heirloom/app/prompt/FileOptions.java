package heirloom.app.prompt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Files to pick from. Those with the same label are told apart by as much of their paths as that takes. */
public final class FileOptions {
    private final List<Option> options = new ArrayList<>();

    private record Option(String label, Path file, Runnable action) {}

    public void add(String label, Path file, Runnable action) {
        options.add(new Option(label, file, action));
    }

    /** Returns every option, in the order of adding. */
    public Map<String, Runnable> byName() {
        Map<String, Long> uses = options.stream().collect(Collectors.groupingBy(Option::label, Collectors.counting()));
        Map<String, Runnable> named = new LinkedHashMap<>();
        options.forEach(option -> named.put(
                uses.getOrDefault(option.label(), 0L) == 1 ? option.label() : endOf(option), option.action()));
        return named;
    }

    private String endOf(Option option) {
        Path file = option.file();
        for (int start = file.getNameCount() - 2; start >= 0; start--) {
            Path end = file.subpath(start, file.getNameCount());
            if (options.stream()
                    .noneMatch(other -> !other.equals(option)
                            && (other.file().endsWith(end) || other.label().equals(end.toString())))) {
                return end.toString();
            }
        }
        return file.toString();
    }
}
