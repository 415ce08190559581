package heirloom.app.classes;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import org.junit.jupiter.api.Test;

class NewClassViewModelTest extends ViewModelDriver {
    @Test
    void aClassIsPreviewedWrittenBesideTheObjectsAndOpened() throws Exception {
        open("heir");
        run("class.new");
        NewClassViewModel form = user.take(NewClassViewModel.class);
        assertThat(form.obstacle.get()).startsWith("Give the class a name");
        form.name.set("Animal");
        form.fields.set("name, legs");
        clock.passTime();
        assertThat(form.source.get()).contains("sub name {", "sub legs {");
        act(form::create);

        assertThat(files.read("lib/Animal.pm")).isEqualTo(form.source.get());
        assertThat(lastVisited().address()).isEqualTo(named("Animal").member(""));
    }

    @Test
    void aSubclassStartsFromItsParentAndNeedsAFolder() throws Exception {
        files.write("K.pm", "package K; sub new { bless {}, shift } 1;");
        open("K.pm");
        run("class.new-subclass");
        NewClassViewModel form = user.take(NewClassViewModel.class);
        assertThat(form.parents.get()).isEqualTo("K");
        assertThat(form.folder.get()).isEqualTo(files.folder().toString());

        form.name.set("L");
        form.folder.set("lib");
        clock.passTime();
        assertThat(form.obstacle.get()).startsWith("Choose the folder");
        assertThat(form.source.get()).isEmpty();

        // A preview writes nothing there.
        form.parents.set("");
        form.folder.set("~/a library that nobody has");
        clock.passTime();
        assertThat(form.source.get()).startsWith("package L;");
    }
}
