package heirloom.model;

import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ObjectStore;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a caller can see of some types, and of each of our types that they expose, as lines that stand alone. */
final class ApiListing {
    private static final int PROMISED =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private final SortedSet<String> lines = new TreeSet<>();
    private final Set<Class<?>> seen = new HashSet<>();
    private final Queue<Class<?>> waiting = new ArrayDeque<>();

    private ApiListing() {}

    /** Prints the stable API of whichever release's folder of classes is on the class path. */
    public static void main(String[] arguments) throws Exception {
        ofStableApi().forEach(System.out::println);
    }

    static SortedSet<String> ofStableApi() throws Exception {
        List<Class<?>> roots = new ArrayList<>(List.of(PerlObject.class, Change.class, ObjectStore.class));
        Path classes = Path.of(
                Bytes.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (var files = Files.newDirectoryStream(classes.resolve("heirloom/model"), "*.class")) {
            for (Path file : files) {
                Class<?> type = Class.forName(
                        "heirloom.model." + file.getFileName().toString().replace(".class", ""));
                if (type.getEnclosingClass() == null && isVisible(type.getModifiers())) {
                    roots.add(type);
                }
            }
        }
        return of(roots);
    }

    static SortedSet<String> of(List<Class<?>> roots) throws IllegalAccessException {
        ApiListing listing = new ApiListing();
        roots.forEach(listing::name);
        while (!listing.waiting.isEmpty()) {
            Class<?> type = listing.waiting.remove();
            listing.addType(type);
            listing.addMembers(type);
        }
        return listing.lines;
    }

    private void addType(Class<?> type) {
        String kind = type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        String components = type.isRecord()
                ? join(
                        "(",
                        type.getRecordComponents(),
                        part -> use(part.getAnnotatedType()) + " " + part.getName(),
                        ")")
                : "";
        add(
                type,
                modifiers(type.getModifiers()),
                type.isSealed() ? "sealed" : "",
                kind + variables(type.getTypeParameters()) + components);
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> add(type, "is a", name(parent)));
        Stream.ofNullable(type.getPermittedSubclasses())
                .flatMap(Stream::of)
                .filter(child -> isVisible(child.getModifiers()))
                .forEach(child -> add(type, "permits", name(child)));
        Stream.of(type.getDeclaredClasses())
                .filter(nested -> isVisible(nested.getModifiers()))
                .forEach(this::name);
    }

    private void addMembers(Class<?> type) throws IllegalAccessException {
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                add(
                        type,
                        modifiers(field.getModifiers()),
                        use(field.getAnnotatedType()),
                        field.getName(),
                        value(field));
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(code -> isVisible(code.getModifiers()) && !code.isSynthetic())
                .forEach(code -> add(type, signature(code)));
    }

    private String[] signature(Executable code) {
        String name = code instanceof Method ? use(code.getAnnotatedReturnType()) + " " + code.getName() : "new";
        String parameters = join("", code.getAnnotatedParameterTypes(), this::use, "");
        return new String[] {
            modifiers(code.getModifiers()),
            variables(code.getTypeParameters()),
            name + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")",
            join("throws ", code.getGenericExceptionTypes(), this::name, "")
        };
    }

    /** A constant is compiled into its callers, and the order of an enum is how it compares. */
    private static String value(Field field) throws IllegalAccessException {
        boolean simple = field.getType().isPrimitive() || field.getType() == String.class || field.isEnumConstant();
        if (!simple || !Modifier.isStatic(field.getModifiers()) || !Modifier.isFinal(field.getModifiers())) {
            return "";
        }
        field.setAccessible(true);
        return field.get(null) instanceof Enum<?> constant ? "#" + constant.ordinal() : "= " + field.get(null);
    }

    private String variables(TypeVariable<?>[] variables) {
        return join("<", variables, each -> each.getName() + join(" extends ", each.getBounds(), this::name, ""), ">");
    }

    private String use(AnnotatedType type) {
        return (type.isAnnotationPresent(Nullable.class) ? "@Nullable " : "") + name(type.getType());
    }

    /** Returns a type's name, and sees to it that each of our types in it is listed too. */
    private String name(Type type) {
        if (type instanceof ParameterizedType generic) {
            return name(generic.getRawType()) + join("<", generic.getActualTypeArguments(), this::name, ">");
        } else if (type instanceof GenericArrayType array) {
            return name(array.getGenericComponentType()) + "[]";
        } else if (type instanceof WildcardType wildcard) {
            return wildcard.getLowerBounds().length > 0
                    ? "? super " + name(wildcard.getLowerBounds()[0])
                    : "? extends " + name(wildcard.getUpperBounds()[0]);
        } else if (type instanceof Class<?> plain && plain.isArray()) {
            return name(plain.getComponentType()) + "[]";
        } else if (type instanceof Class<?> plain && plain.getName().startsWith("heirloom.") && seen.add(plain)) {
            waiting.add(plain);
        }
        return type.getTypeName();
    }

    private void add(Class<?> type, String... words) {
        lines.add(Stream.of(words)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" ", type.getName() + ": ", "")));
    }

    private static <T> String join(String before, T[] items, Function<T, String> text, String after) {
        return items.length == 0 ? "" : Stream.of(items).map(text).collect(Collectors.joining(", ", before, after));
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & PROMISED);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
