package heirloom.model.scaffold;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The Perl that differs from shape to shape.
 *
 * @param derived whether a parent's constructor makes the instance
 */
record ShapeTemplates(Shape shape, List<String> fields, boolean derived) {
    /** The methods through which a subclass adds its fields. */
    static final String SLOTS = "_slot_count";

    static final String FIELD = "_field";
    static final String PERMITS = "_permits";

    /** Returns what comes before the subs. */
    String declarations() {
        String words = "qw(" + String.join(" ", fields) + ")";
        return switch (shape) {
            case ARRAY ->
                "my $slot_count = " + (derived ? "__PACKAGE__->SUPER::" + SLOTS : "0")
                        + ";\nmy %slot_of    = map { $_ => $slot_count++ } " + words + ";\n";
            case AUTOLOAD ->
                (derived ? "" : "our $AUTOLOAD;\n") + "my %is_permitted = map { $_ => 1 } " + words + ";\n";
            case ALIAS -> fields.isEmpty() ? "" : "our ( " + each(field -> "$" + upper(field), ", ") + " );\n";
            default -> "";
        };
    }

    /** Returns the statements that make {@code $self} in a class with no parent to do that. */
    String creation() {
        return switch (shape) {
            case ARRAY -> "    my $self = bless [], $class;\n";
            case CLOSURE -> """
                        my %value_of;
                        my $closure = sub {
                            my $field = shift;
                            $value_of{$field} = shift if @_;
                            return $value_of{$field};
                        };
                        my $self = bless $closure, $class;
                    """;
            default -> "    my $self = bless {}, $class;\n";
        };
    }

    String initialisation() {
        return each(
                field -> "    "
                        + (shape == Shape.CLOSURE
                                ? "$self->" + FIELD + "( " + field + " => $given{" + field + "} )"
                                : place(field) + " = $given{" + field + "}")
                        + ";\n",
                "");
    }

    List<String> subs() {
        List<String> subs = new ArrayList<>();
        if (shape == Shape.AUTOLOAD && !fields.isEmpty()) {
            subs.add("# Declared, so that can() knows of them before AUTOLOAD is asked.\n"
                    + each(field -> "sub " + field + ";\n", ""));
        } else {
            fields.forEach(field -> subs.add("sub " + field + " {\n" + accessor(field) + "}\n"));
        }
        if (shape == Shape.ARRAY) {
            subs.add("# A subclass puts its fields after these.\nsub " + SLOTS + " { return $slot_count }\n");
        } else if (shape == Shape.CLOSURE && !derived) {
            subs.add("sub " + FIELD
                    + " {\n    my ( $self, $field, @value ) = @_;\n    return $self->( $field, @value );\n}\n");
        } else if (shape == Shape.AUTOLOAD) {
            subs.add("sub " + PERMITS + " {\n    my ( $self, $field ) = @_;\n    return $is_permitted{$field}"
                    + (derived ? " || $self->SUPER::" + PERMITS + "($field)" : "") + ";\n}\n");
        }
        if (shape == Shape.AUTOLOAD && !derived) {
            subs.add("""
                    sub AUTOLOAD {
                        my ( $self, @value ) = @_;
                        ( my $field = $AUTOLOAD ) =~ s/.*:://;
                        Carp::croak( "no method $field in " . ( ref $self || $self ) ) if !ref $self || !$self->_permits($field);
                        $self->{$field} = $value[0] if @value;
                        return $self->{$field};
                    }
                    """);
        }
        return subs;
    }

    String each(Function<String, String> text, String between) {
        return fields.stream().map(text).collect(Collectors.joining(between));
    }

    static String upper(String field) {
        return field.toUpperCase(Locale.ROOT);
    }

    private String accessor(String field) {
        String start = "    my ( $self, @value ) = @_;\n";
        String store = "    " + place(field) + " = $value[0] if @value;\n";
        return start
                + switch (shape) {
                    case CLOSURE -> "    return $self->" + FIELD + "( " + field + " => @value );\n";
                    // Alias makes an array or a hash of a reference, and leaves the scalar empty.
                    case ALIAS ->
                        store + "    Alias::attr($self);\n    return ref " + place(field) + " ? " + place(field)
                                + " : $" + upper(field) + ";\n";
                    default -> store + "    return " + place(field) + ";\n";
                };
    }

    private String place(String field) {
        return shape == Shape.ARRAY
                ? "$self->[ $slot_of{" + field + "} ]"
                : "$self->{" + (shape == Shape.ALIAS ? upper(field) : field) + "}";
    }
}
