package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spencer Tipping's objects on our root, against the same on his. Only with {@code -Dupstream=CLONE}, on copies. */
@EnabledIfSystemProperty(named = "upstream", matches = ".+")
class UpstreamDropInTest {
    private Fixtures theirs;
    private Fixtures ours;

    @BeforeEach
    void checkOutTwice(@TempDir Path folder) throws Exception {
        theirs = Fixtures.upstream(folder.resolve("theirs"));
        ours = Fixtures.upstream(folder.resolve("ours"));
        Files.delete(ours.path("object"));
        Templates.createRoot(ours.path("object"));
    }

    /** Commands are separated by semicolons. Those marked with ! only change the object, and their output is not compared. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "js; !create js::f return+1; cat js::f; f; ls ^js::; perl extension_for('js::f'); is js::f -iu; parents; identity",
                "sdoc; !create sdoc::function::f Prose.\n\ncode(); sdoc sdoc::function::f; cat function::f html::function::f; cat markdown::function::f; cat pod::function::f sdocp::function::f; sdoc-packed sdoc::function::f",
                "todo; todo-summary todo::example; example show; !create todo::mine |\t[||]\thome\tsweep; todo-summary todo::mine; grep -C Finished ^todo",
                "notes; notes; !create note::idea think; notes; idea cat; !rm note::idea; notes",
                "preprocessor; !create data::t -\teval\t6*7; cat pp::data::t; preprocess -\tinclude\tdata::author; ls ^template",
                "timesheet; timesheet-csv; parse-time 10:30; date-signature; !start work hard; cat data::current-details; !stop; is data::current-details",
                "tex-document; tex; !create section::more -\ts1\tTitle; tex more; cat resource::header; ls ^section",
            })
    void givesTheSameAnswers(String script) throws Exception {
        List<String> commands = new ArrayList<>(List.of(script.split("; ")));
        String name = commands.remove(0);
        for (String command : commands) {
            String[] words = command.replaceFirst("^!", "").split(" ");
            String expected = theirs.perl(name, words);
            String actual = ours.perl(name, words);
            if (!command.startsWith("!")) {
                assertThat(actual).as("%s %s", name, command).isEqualTo(expected);
            }
        }
        // Heirloom finds the new root once every object has recorded its identity.
        for (String object : List.of("sdoc", "vim-highlighters", "preprocessor", name)) {
            ours.perl(object, "update");
        }
        assertThat(ours.open(name).state() + "\n").isEqualTo(ours.perl(name, "state"));
    }

    @Test
    void eachSideUpdatesFromTheOther() throws Exception {
        String mine = ours.path("mine").toString();
        ours.perl("object", "child", "mine");
        ours.perl("mine", "create", "function::hi", "'from ours'");
        theirs.perl("js", "update-from", mine);
        assertThat(theirs.perl("js", "hi")).isEqualTo("from ours\n");

        ours.perl("mine", "update-from", theirs.path("preprocessor").toString());
        assertThat(ours.perl("mine", "preprocess", "- eval 6*7")).isEqualTo("42\n");
        assertThat(ours.perl("mine", "hi")).isEqualTo("from ours\n");
        ours.perl("mine", "create", "data::still-saves", "1");
        assertThat(ours.open("mine").state() + "\n").isEqualTo(ours.perl("mine", "state"));
    }
}
