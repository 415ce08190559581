package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleInstanceSocketTest {
    private final List<List<Path>> heard = new CopyOnWriteArrayList<>();
    private Path socket;

    @BeforeEach
    void choosePlace(@TempDir Path folder) {
        socket = folder.resolve("run/socket");
    }

    @Test
    void aSecondStartHandsOverItsPathsDespiteAStaleSocket() throws Exception {
        Files.createDirectory(
                socket.getParent(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Files.writeString(socket, "left by a killed process");
        List<Path> paths =
                List.of(Path.of("/a b/line\nbreak"), Path.of("relative").toAbsolutePath());

        try (SingleInstanceSocket first = instance()) {
            assertThat(first.handOverOrListen(List.of(), heard::add)).isFalse();
            assertThat(instance().handOverOrListen(paths, heard::add)).isTrue();
        }

        assertThat(heard).containsExactly(paths);
        assertThat(socket).doesNotExist();
    }

    @Test
    void anythingButPathsIsIgnored() throws Exception {
        try (SingleInstanceSocket first = instance()) {
            first.handOverOrListen(List.of(), heard::add);
            for (String message : List.of("set object data::x", "heirloom open 1\n--version\n")) {
                try (SocketChannel caller = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
                    caller.write(StandardCharsets.UTF_8.encode(message));
                    caller.shutdownOutput();
                    assertThat(caller.read(ByteBuffer.allocate(1))).isEqualTo(-1);
                }
            }
        }

        assertThat(heard).isEmpty();
    }

    @Test
    void aFolderThatOthersCanEnterGetsNoSocket() throws Exception {
        Files.setPosixFilePermissions(
                Files.createDirectory(socket.getParent()), PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(instance().handOverOrListen(List.of(), heard::add)).isFalse();
        assertThat(socket).doesNotExist();
    }

    private SingleInstanceSocket instance() {
        return new SingleInstanceSocket(socket, Duration.ofSeconds(30));
    }
}
