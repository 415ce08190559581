package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import heirloom.model.evaluator.syntax.Quotes;
import heirloom.model.text.MeteredText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Interpolation, matching and substitution. A pattern that Java reads otherwise than Perl gives an unknown result. */
final class Patterns {
    private static final Pattern PERL_ONLY = Pattern.compile("\\[:\\w+:]|\\(\\?[{?|^&R(]|\\\\[KGghvN]|\\(\\*");

    private final Evaluator evaluator;
    private Optional<List<Value>> groups = Optional.empty();

    Patterns(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Returns {@code $1} and its kin. */
    Value group(int number) {
        return groups.map(found -> Value.at(found, number - 1)).orElse(Values.UNKNOWN);
    }

    Value interpolate(String template, boolean pattern) {
        evaluator.budget.spend(template.length() / 32);
        StringBuilder result = new StringBuilder();
        String once = "";
        String lasting = "";
        for (Node part : Quotes.partsOf(template, pattern)) {
            if (part.type() == Node.Type.UNARY && part.parts().isEmpty()) {
                once = part.text().matches("\\\\[ul]") ? part.text() : once;
                lasting = part.text().matches("\\\\[ULQE]") ? part.text() : lasting;
                continue;
            }
            boolean list = part.sigil() == '@' || part.type() == Node.Type.SLICE;
            String text = list
                    ? evaluator.evaluate(part, true).stream().map(Value::shape).collect(Collectors.joining(" "))
                    : evaluator.scalar(part).shape();
            if (!text.isEmpty()) {
                result.append(recased(once, recased(lasting, text)));
                once = "";
            }
            if (result.length() > Budget.LONGEST_STRING) {
                return Values.UNKNOWN;
            }
        }
        return Value.of(result.toString());
    }

    /** Applies one of the escapes for case, or for quoting, to a string. */
    static String recased(String escape, String text) {
        int first = Math.min(1, text.length());
        return switch (escape) {
            case "\\U" -> text.toUpperCase(Locale.ROOT);
            case "\\L" -> text.toLowerCase(Locale.ROOT);
            case "\\u" -> text.substring(0, first).toUpperCase(Locale.ROOT) + text.substring(first);
            case "\\l" -> text.substring(0, first).toLowerCase(Locale.ROOT) + text.substring(first);
            case "\\Q" -> text.replaceAll("[^\\w\0]", "\\\\$0");
            default -> text;
        };
    }

    Optional<Boolean> matches(String pattern, String text) {
        return find(Value.of(pattern), Value.of(text), false).map(found -> !found.isEmpty());
    }

    /** Returns a pattern with its flags inside it. */
    Value patternOf(Node node) {
        if (node.type() != Node.Type.REGEX) {
            return Value.of(evaluator.scalar(node).shape());
        }
        String flags = node.text().replaceAll(".*/|[^imsx]", "");
        return Value.of("(?" + flags + ":"
                + interpolate(node.part(0).text(), true).shape() + (flags.contains("x") ? "\n)" : ")"));
    }

    /** Applies a match, a substitution or a transliteration to what a node gives. */
    List<Value> apply(Node target, Node operation, boolean wantsList) {
        String operator = operation.type() == Node.Type.REGEX ? operation.text().replaceFirst("/.*", "") : "m";
        String flags = operation.type() == Node.Type.REGEX ? operation.text().replaceFirst(".*/", "") : "";
        if (operator.equals("qr")) {
            return List.of(
                    patternOf(operation).text().<Value>map(Value.Regex::new).orElse(Values.UNKNOWN));
        }
        Value subject = evaluator.scalar(target);
        boolean translates = operator.equals("tr") || operator.equals("y");
        Optional<List<MatchResult>> found = translates || (operator.equals("m") && flags.contains("g") && !wantsList)
                ? Optional.empty()
                : find(patternOf(operation), subject, flags.contains("g"));
        if (found.isEmpty() || !found.get().isEmpty()) {
            groups = found.map(all -> groupsOf(all.get(0)));
        }
        if (!operator.equals("m")) {
            Value changed = translates
                    ? translated(subject, operation)
                    : found.map(all -> substituted(
                                    subject.shape(), all, operation.part(1).text(), flags))
                            .orElse(Values.UNKNOWN);
            if (flags.contains("r")) {
                return List.of(changed);
            } else if (!changed.equals(subject)) {
                evaluator.variables.assign(target, changed);
            }
        } else if (wantsList) {
            return found.map(all -> all.stream()
                            .flatMap(one -> (one.groupCount() > 0
                                            ? groupsOf(one)
                                            : List.of(flags.contains("g") ? Value.of(one.group()) : Values.TRUE))
                                    .stream())
                            .toList())
                    .orElse(List.of(Values.MANY));
        }
        return List.of(Value.of(found.map(all -> !all.isEmpty())));
    }

    List<Value> split(Value pattern, Value subject) {
        boolean words = pattern.shape().equals(" ");
        Value text = words ? Value.of(subject.shape().strip()) : subject;
        return find(words ? Value.of("\\s+") : pattern, text, true)
                .filter(all -> all.stream().allMatch(one -> one.groupCount() == 0 && one.end() > one.start()))
                .map(all -> {
                    List<Value> fields = new ArrayList<>();
                    int from = 0;
                    for (MatchResult one : all) {
                        fields.add(Value.of(text.shape().substring(from, one.start())));
                        from = one.end();
                    }
                    fields.add(Value.of(text.shape().substring(from)));
                    while (!fields.isEmpty()
                            && fields.get(fields.size() - 1).shape().isEmpty()) {
                        fields.remove(fields.size() - 1);
                    }
                    return fields;
                })
                .orElse(List.of(Values.MANY));
    }

    private Value substituted(String text, List<MatchResult> found, String replacement, String flags) {
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (MatchResult one : found) {
            groups = Optional.of(groupsOf(one));
            Value value = flags.contains("e")
                    ? Value.at(evaluator.statements.evalString(Value.of(replacement), false), 0)
                    : interpolate(replacement, false);
            result.append(text, from, one.start()).append(value.shape());
            evaluator.budget.spend(1 + value.shape().length() / 32);
            from = one.end();
        }
        return Value.of(result + text.substring(from));
    }

    private static Value translated(Value subject, Node operation) {
        String from = expanded(operation.part(0).text());
        String to = expanded(operation.part(operation.parts().size() - 1).text());
        if (!operation.text().matches(".*/r?") || to.isEmpty() || (from + to).contains("\\")) {
            return Values.UNKNOWN;
        }
        StringBuilder result = new StringBuilder();
        subject.shape()
                .chars()
                .forEach(c -> result.append(
                        from.indexOf(c) < 0 ? (char) c : to.charAt(Math.min(from.indexOf(c), to.length() - 1))));
        return Value.of(result.toString());
    }

    private static String expanded(String ranges) {
        return Pattern.compile("(\\w)-(\\w)")
                .matcher(ranges)
                .replaceAll(range -> Matcher.quoteReplacement(IntStream.rangeClosed(
                                range.group(1).charAt(0), range.group(2).charAt(0))
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())));
    }

    private static List<Value> groupsOf(MatchResult match) {
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .map(text -> text == null ? Values.UNDEF : Value.of(text))
                .toList();
    }

    private Optional<List<MatchResult>> find(Value pattern, Value subject, boolean all) {
        if (!pattern.isKnown()
                || subject.shape().contains(Value.HOLE)
                || PERL_ONLY.matcher(pattern.shape()).find()) {
            return Optional.empty();
        }
        try {
            evaluator.budget.spend(pattern.shape().length() / 4);
            List<MatchResult> found = new ArrayList<>();
            Matcher matcher =
                    Pattern.compile(pattern.shape(), Pattern.UNIX_LINES).matcher(metered(subject.shape()));
            while ((all || found.isEmpty()) && matcher.find()) {
                evaluator.budget.spend(1);
                found.add(matcher.toMatchResult());
            }
            return Optional.of(found);
        } catch (PatternSyntaxException | StackOverflowError e) {
            return Optional.empty();
        }
    }

    /** A pattern that backtracks without end pays for each character that it reads. */
    private CharSequence metered(String text) {
        return new MeteredText(text, 16, () -> evaluator.budget.spend(1));
    }
}
