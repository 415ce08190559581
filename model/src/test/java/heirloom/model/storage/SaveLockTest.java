package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaveLockTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"lock", "./lock", "alias/lock"})
    @EnabledOnOs(OS.LINUX)
    void itsHolderMayTakeItAgainUnderAnyNameAndHoldsItUntilTheLastClose(String name) throws Exception {
        Files.createSymbolicLink(folder.resolve("alias"), folder);
        Path path = folder.resolve("lock");

        try (SaveLock outer = SaveLock.acquire(path)) {
            try (SaveLock inner = SaveLock.acquire(folder.resolve(name))) {
                assertThat(inner).isSameAs(outer);
            }
            // Opening the file to ask would free the lock.
            assertThat(Files.readString(Path.of("/proc/locks")))
                    .containsPattern("WRITE " + ProcessHandle.current().pid() + " \\S+:"
                            + Files.getAttribute(path, "unix:ino") + " ");
        }

        assertThat(path).doesNotExist();
    }

    @Test
    void threadsTakeTurnsEvenWhenEachTakesItTwice() throws Exception {
        Path counter = Files.writeString(folder.resolve("counter"), "");
        Callable<Void> add = () -> {
            try (SafeFile outer = SafeFile.lock(counter)) {
                SafeFile.write(counter, Bytes.ofUtf8(outer.current() + "a"), SafeFile.Access.PLAIN);
                outer.put(Bytes.ofUtf8(outer.current() + "b"), SafeFile.Access.PLAIN);
            }
            return null;
        };
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            for (Future<Void> done : pool.invokeAll(Collections.nCopies(12, add))) {
                done.get();
            }
        } finally {
            pool.shutdown();
        }

        assertThat(counter).hasContent("ab".repeat(12));
    }

    @Test
    void aFailureToTakeItBlocksNoOtherThread() throws Exception {
        assertThatThrownBy(() -> SaveLock.acquire(folder.resolve("absent/lock")))
                .isInstanceOf(IOException.class);

        FutureTask<Boolean> other = new FutureTask<>(() -> {
            SaveLock.acquire(folder.resolve("lock")).close();
            return true;
        });
        new Thread(other).start();

        assertThat(other.get()).isTrue();
    }
}
