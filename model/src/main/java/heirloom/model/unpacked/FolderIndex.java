package heirloom.model.unpacked;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.storage.IoErrors;
import heirloom.model.storage.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What an unpacked folder needs beyond its values to become the same file again.
 *
 * @param source the unpacked file's path from the folder, or its whole path on another drive, beside which its parents can be found
 * @param files the attribute in each file, with the name's bytes one to a char
 * @param packed the SHA-256 of the last few files packed from the folder, which a further pack may replace
 * @param base the unpacked file, whose prelude, order and spacing a pack keeps
 */
@SuppressWarnings("ArrayRecordComponent") // Jackson writes an array as base64.
record FolderIndex(int version, String source, Map<String, String> files, List<String> packed, byte[] base) {
    static final String FILE_NAME = ObjectFiles.UNPACKED_INDEX;
    static final int VERSION = 1;

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    static FolderIndex read(Path folder) throws RefusedException {
        Path file = folder.resolve(FILE_NAME);
        if (!Files.isRegularFile(file)) {
            throw new RefusedException(folder, "not an unpacked object: it has no " + FILE_NAME);
        }
        try {
            JsonNode tree = JSON.readTree(Files.readAllBytes(file));
            if (tree.path("version").asInt() != VERSION) {
                throw new RefusedException(file, "its version is not " + VERSION + "; a newer Heirloom may read it");
            }
            return JSON.treeToValue(tree, FolderIndex.class);
        } catch (IOException e) {
            throw new RefusedException(
                    file,
                    "cannot read it: "
                            + IoErrors.describe(e).lines().findFirst().orElse(""));
        }
    }

    void write(Path folder, SafeFile.Access access) throws RefusedException {
        SafeFile.write(
                folder.resolve(FILE_NAME), Bytes.ofUtf8(JSON.valueToTree(this).toPrettyString() + "\n"), access);
    }
}
