package heirloom.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongPathsTest {
    @ParameterizedTest
    @CsvSource({
        "/home/me/work/lib/Dog.pm, 30, /home/me/work/lib/Dog.pm",
        "/home/me/work/lib/Dog.pm, 21, /home/me/\u2026/lib/Dog.pm",
        "/home/me/work/lib/Dog.pm, 3, \u2026/Dog.pm",
        "C:\\Users\\me\\work\\Dog.pm, 12, C:\\\u2026\\Dog.pm",
        "Dog.pm, 3, Dog.pm"
    })
    void foldersGoFromTheMiddleAndTheNameStays(String path, int room, String shown) {
        assertThat(LongPaths.shortened(path, text -> text.length() <= room)).isEqualTo(shown);
    }

    @Test
    void aPackagesNameLosesOrWrapsOnlyWholeParts() {
        assertThat(LongNames.shortened("from Zoo::Pet::Dog::Pug", text -> text.length() < 18))
                .isEqualTo("from \u2026::Dog::Pug");
        assertThat(LongNames.shortened("Zoo::Pet::", text -> false)).isEqualTo("\u2026::");
        assertThat(LongNames.wrapped("Zoo::Pet::Dog::Pug", text -> text.length() < 11))
                .isEqualTo("Zoo::Pet::\nDog::Pug");
    }

    @Test
    void aMessageKeepsItsWords() {
        assertThat(LongPaths.within("Saved as " + "/folder".repeat(20) + "/notes just now"))
                .startsWith("Saved as /folder")
                .contains("\u2026")
                .endsWith("/notes just now")
                .hasSizeLessThan(80);
    }
}
