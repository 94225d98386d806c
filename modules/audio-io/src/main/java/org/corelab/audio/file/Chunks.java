package org.corelab.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.corelab.model.source.InputException;
import org.jspecify.annotations.Nullable;

/** Walks the chunks of a RIFF or IFF file. It trusts the length of the file, not the size in its first header. */
final class Chunks {
    /**
     * One chunk.
     *
     * @param start of its content
     */
    record Chunk(String id, long start, long size) {
        Chunk withSize(long size) {
            return new Chunk(id, start, size);
        }
    }

    static final int HEADER = 8;
    private static final int MOST_CHUNKS = 100_000;

    private final Path file;
    private final FileChannel channel;
    private final ByteOrder order;
    private int seen;

    Chunks(Path file, FileChannel channel, ByteOrder order) {
        this.file = file;
        this.channel = channel;
        this.order = order;
    }

    /** Up to {@code length} bytes; fewer at the end of the file. */
    ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
        boolean more = position >= 0 && position < channel.size();
        while (more && buffer.hasRemaining()) {
            more = channel.read(buffer, position + buffer.position()) > 0;
        }
        return buffer.flip();
    }

    /** The start of a chunk's content, which must be at least {@code needed} bytes long. */
    ByteBuffer content(Chunk chunk, int needed) throws IOException, InputException {
        ByteBuffer content = read(chunk.start(), (int) Math.min(chunk.size(), 64));
        if (content.remaining() < needed) {
            throw damaged("its '" + chunk.id().strip() + "' chunk is too short");
        }
        return content;
    }

    static String id(ByteBuffer buffer, int at) {
        return buffer.limit() < at + 4
                ? ""
                : StandardCharsets.ISO_8859_1.decode(buffer.slice(at, 4)).toString();
    }

    /** The chunk at a position, or null if none is there. */
    @Nullable
    Chunk at(long position) throws IOException {
        ByteBuffer header = read(position, HEADER);
        if (header.remaining() < HEADER || !id(header, 0).chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return null;
        }
        return new Chunk(id(header, 0), position + HEADER, Integer.toUnsignedLong(header.getInt(4)));
    }

    @Nullable
    Chunk after(Chunk chunk) throws IOException, InputException {
        if (++seen > MOST_CHUNKS) {
            throw damaged("it has more than the limit of " + MOST_CHUNKS + " chunks ahead of its sound");
        }
        long end = chunk.start() + chunk.size();
        // An odd chunk is padded with a zero, but some writers forget.
        Chunk padded = at(end + (chunk.size() & 1));
        Chunk unpadded = (chunk.size() & 1) == 1 ? at(end) : null;
        return unpadded != null
                        && (padded == null || Character.isLetter(unpadded.id().charAt(0)))
                ? unpadded
                : padded;
    }

    InputException damaged(String how) {
        return new InputException(file, "this audio file is damaged: " + how);
    }

    InputException unsupported(String what) {
        return new InputException(
                file,
                what
                        + "; Corelab reads uncompressed WAV and AIFF, so convert it first, as in: sox IN -e float OUT.wav");
    }
}
