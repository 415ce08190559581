package heirloom.model;

import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Library;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.CallSite;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.Change;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.objects.States;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Pod;
import heirloom.model.perl.Token;
import heirloom.model.text.TextForm;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What must hold for any bytes. The seeded mutation test calls it, and so does Jazzer. */
public final class Fuzz {
    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Bytes bytes = Bytes.of(input);
        String source = bytes.latin1();
        int end = 0;
        for (Token token : PerlLexer.tokens(source)) {
            require(
                    token.start() >= end && token.end() > token.start() && token.end() <= source.length(),
                    "tokens follow one another");
            require(source.substring(end, token.start()).isBlank(), "only whitespace lies between tokens");
            end = token.end();
        }
        TextForm.of(bytes)
                .ifPresent(form ->
                        require(form.encode(form.text()).equals(Optional.of(bytes)), "text gives its bytes back"));
        try {
            module(bytes);
        } catch (RefusedException e) {
            require(!e.problem().message().isEmpty(), "a refusal has a cause");
        }
        try {
            object(bytes);
        } catch (RefusedException e) {
            require(!e.problem().message().isEmpty(), "a refusal has a cause");
        }
    }

    private static void module(Bytes bytes) throws RefusedException {
        ModuleFile module = ModuleFile.parse(Path.of("K.pm"), bytes);
        require(module.bytes().equals(bytes), "a module keeps its bytes");
        Pod.parse(module.pod());
        CallSite.at(module.source(), module.source().length() / 2);
        Hierarchy hierarchy = Hierarchy.of(
                List.of(module, ModuleFile.parse(Path.of("Zz.pm"), Bytes.ofUtf8("package Zz;"))),
                Library.NONE,
                Map.of());
        for (PerlClass one : hierarchy.classes()) {
            one.problems();
            one.members();
            one.listing();
        }
        PerlClass first = hierarchy.classes().get(0);
        if (bytes.length() % 2 == 0 && !first.parents().isEmpty()) {
            ParentEdit.unlink(first, first.parents().get(0));
        } else {
            ParentEdit.link(first, hierarchy.classesIn(Path.of("Zz.pm")).get(0));
        }
    }

    private static void object(Bytes bytes) throws RefusedException {
        States.read(bytes);
        PerlObject object = ObjectInternals.assemble(ObjectFile.parse(Path.of("object"), bytes), List.of());
        require(object.bytes().equals(bytes), "an object keeps its bytes");
        object.problems();
        object.members();
        Map<String, Bytes> expected = new HashMap<>(object.storedAttributes());
        expected.put("data::fuzz", Bytes.ofUtf8("it's\n__\nnew"));
        Bytes changed = Change.set("data::fuzz", expected.get("data::fuzz"))
                .applyTo(object)
                .object()
                .bytes();
        require(
                ObjectFile.parse(Path.of("object"), changed).stored().equals(expected),
                "an edit changes one attribute");
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }
}
