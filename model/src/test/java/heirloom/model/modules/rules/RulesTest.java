package heirloom.model.modules.rules;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.diagnostic.Examples;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RulesTest {
    @Test
    void everyRuleIsListedAndHasAnExampleThatIsPerl() throws Exception {
        Examples.assertAllListed(Rules.class, "Rule", Rules.ALL);
        for (Rule rule : Rules.ALL) {
            assertThat(ModuleFile.parse(Path.of("Dog.pm"), Bytes.ofUtf8(Examples.of(rule)))
                            .stop())
                    .isEmpty();
        }
    }
}
