package org.corelab.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.corelab.audio.file.Chunks.Chunk;
import org.corelab.audio.file.Encoding.Kind;
import org.corelab.model.source.InputException;

/** Reads the header of a RIFF, RIFX, RF64 or BW64 file. */
final class WavHeader {
    static final int PCM = 1;
    static final int IEEE_FLOAT = 3;
    static final int EXTENSIBLE = 0xFFFE;
    static final long UNKNOWN_SIZE = 0xFFFF_FFFFL;

    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    /** sox and others write a size just under 2 GiB into a pipe. */
    private static final long PIPE_SIZE = 0x7FFF_0000L;

    private WavHeader() {}

    static Sound read(Chunks chunks, long first) throws IOException, InputException {
        ByteBuffer format = null;
        Chunk data = null;
        long longSize = Sound.TO_THE_END;
        for (Chunk chunk = chunks.at(first); chunk != null; chunk = chunks.after(chunk)) {
            switch (chunk.id()) {
                case "ds64" ->
                    longSize =
                            Math.max(Sound.TO_THE_END, chunks.content(chunk, 16).getLong(8));
                case "fmt " -> format = chunks.content(chunk, 14);
                case "data" -> data = chunk;
                default -> {}
            }
            if (format != null && data != null) {
                return sound(chunks, format, data.withSize(length(chunks, data, longSize)));
            }
        }
        throw chunks.damaged("it has no '" + (format == null ? "fmt" : "data") + "' chunk");
    }

    private static long length(Chunks chunks, Chunk data, long longSize) throws IOException {
        long size = data.size() == UNKNOWN_SIZE ? longSize : data.size();
        boolean neverFilledIn = size == 0 && chunks.at(data.start()) == null;
        boolean piped = size >= PIPE_SIZE
                && size <= 1L << 31
                && !chunks.read(data.start() + size - 1, 1).hasRemaining();
        return neverFilledIn || piped ? Sound.TO_THE_END : size;
    }

    private static Sound sound(Chunks chunks, ByteBuffer format, Chunk data) throws InputException {
        int tag = Short.toUnsignedInt(format.getShort(0));
        int channels = Short.toUnsignedInt(format.getShort(2));
        int frameBytes = Short.toUnsignedInt(format.getShort(12));
        int bits = format.limit() < 16 ? 0 : Short.toUnsignedInt(format.getShort(14));
        if (tag == EXTENSIBLE) {
            if (format.limit() < 28) {
                throw chunks.damaged("its extensible 'fmt' chunk is too short");
            }
            // The real tag begins the GUID. RIFX writers differ on whether they swap 16 or 32 bits of it.
            tag = Short.toUnsignedInt(format.getShort(24)) | Short.toUnsignedInt(format.getShort(26));
        }
        int needed = (bits + 7) / 8;
        boolean framed = channels > 0 && frameBytes % channels == 0 && frameBytes / channels >= needed;
        int bytes = framed ? frameBytes / channels : needed;
        Kind kind = switch (tag) {
            case PCM -> bytes == 1 ? Kind.UNSIGNED : Kind.SIGNED;
            case IEEE_FLOAT -> Kind.FLOAT;
            case A_LAW -> Kind.A_LAW;
            case MU_LAW -> Kind.MU_LAW;
            default ->
                throw chunks.unsupported(
                        String.format(Locale.ROOT, "this WAV file is compressed (format 0x%04X)", tag));
        };
        double rate = (double) Integer.toUnsignedLong(format.getInt(4));
        return new Sound(channels, rate, new Encoding(kind, bytes, format.order()), data.start(), data.size());
    }
}
