package heirloom.app;

import heirloom.app.cli.Terminal;
import heirloom.app.window.HeirloomApplication;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.classes.PerlClass;
import heirloom.model.kind.Kinds;
import heirloom.model.loading.AnswerCache;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.ModuleLoader;
import heirloom.model.loading.ModuleSources;
import heirloom.model.operation.Export;
import heirloom.model.storage.Cache;
import heirloom.model.workspace.Workspace;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Goes through the common commands in an empty folder, so that the JVM can archive the classes that they load. */
public final class CdsTrainingRun {
    private static final String SCRIPT = """
            new ~a;child ~a ~b;child ~a ~c --indirect;set ~b function::f;link ~c ~b;cp ~b function::f function::g
            update ~c;update ~;ls ~c -l;ls ~a;cat ~c function::f;state ~c;grep x ~;check ~;export ~;rm ~b function::g
            classes ~;which ~ L new;methods ~ L M S T;check ~ -I ~;graph ~ --format json
            """;

    private static final String MODULE = """
        package K; use strict; use base 'Exporter'; use FindBin; use lib "$FindBin::Bin/../lib"; use constant {A => 1};
        use if $] > 5, parent => 'Tie::Hash'; our @EXPORT_OK = qw(new); our $x; sub new { bless {}, shift }
        package L; use Class::Struct; struct(L => {a => '$'}); our @ISA = ('K'); push @ISA, $x; sub f { shift->SUPER::new }
            package M; use Moose; extends 'L'; with 'R'; has b => (is => 'rw', handles => ['c']); around f => sub {};
            for my $n (map { "get_$_" } qw(d e)) { no strict 'refs'; *{"M::$n"} = sub {} if $n =~ /d/ } __PACKAGE__->meta->make_immutable;
            package R; use Moo::Role; requires 'f'; use Carp qw(croak); use overload '""' => 'f'; use namespace::clean;
            package S; use mro 'c3'; use parent -norequire, 'M'; use Moose::Exporter; Moose::Exporter->setup_import_methods(as_is => ['g'], also => 'Moose');
            use Sub::Exporter -setup => {exports => ['g'], groups => {default => ['g']}}; __PACKAGE__->meta->add_method(h => sub {});
            my %h = map { (my $k = lc) =~ s/a/b/; $k => join '', split /,/, sprintf '%s', $_ } grep { defined } sort keys %S::; sub g {}
            __PACKAGE__->mk_classdata('i'); Sub::Install::install_sub({code => sub {}, as => 'j'}); eval "sub $_ {}" for keys %h;
            package T; use namespace::autoclean; BEGIN { S->import } use Class::Accessor 'antlers';
        """;

    private CdsTrainingRun() {}

    /** Takes the folder, and then any word to go through the window as well. */
    public static void main(String[] args) throws RefusedException {
        Path folder = Path.of(args[0]);
        Bytes module = Bytes.ofUtf8(MODULE);
        Kinds.objectSession(Workspace.ofUser()).run(new Export(folder.resolve("K.pm"), module, Optional.empty()), true);
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), nowhere, Terminal.system().err(), false);
        for (String line : List.of(SCRIPT.split("[;\n]"))) {
            Main.run(
                    Stream.of(line.split(" "))
                            .map(word -> word.startsWith("~")
                                    ? folder.resolve(word.substring(1)).toString()
                                    : word)
                            .toList(),
                    terminal);
        }
        // The first fills the caches, and the second uses them.
        for (int round = 0; round < 2; round++) {
            Path file = folder.resolve("K.pm");
            Cache cache = new Cache(folder.resolve("cache"));
            ModuleSources sources = new ModuleSources(
                    List.of(file),
                    () -> new ClassLibrary(List.of()),
                    problem -> {},
                    Instant.now().plusSeconds(60),
                    0);
            AnswerCache answers = new AnswerCache(sources, cache);
            answers.recall(List.of());
            new ModuleLoader(sources)
                    .readOnDemand(cache, some -> some.classesIn(file).forEach(PerlClass::listing));
            answers.keep(List.of(), new byte[0]);
        }
        if (args.length > 1) {
            System.setProperty(HeirloomApplication.TRAINING, "true");
            Main.run(List.of(folder.resolve("c").toString()), terminal);
        }
        System.exit(0);
    }
}
