package org.corelab.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.corelab.audio.file.Chunks.Chunk;
import org.corelab.audio.file.Encoding.Kind;
import org.corelab.model.source.InputException;

/** Reads the header of an AIFF or AIFF-C file. */
final class AiffHeader {
    private AiffHeader() {}

    static Sound read(Chunks chunks, long first, boolean aifc) throws IOException, InputException {
        ByteBuffer common = null;
        Chunk sound = null;
        for (Chunk chunk = chunks.at(first); chunk != null; chunk = chunks.after(chunk)) {
            if (chunk.id().equals("COMM")) {
                common = chunks.content(chunk, aifc ? 22 : 18);
            } else if (chunk.id().equals("SSND")) {
                sound = chunk;
            }
            if (common != null && sound != null) {
                return sound(chunks, common, sound, aifc ? Chunks.id(common, 18) : "NONE");
            }
        }
        throw chunks.damaged("it has no '" + (common == null ? "COMM" : "SSND") + "' chunk");
    }

    private static Sound sound(Chunks chunks, ByteBuffer common, Chunk sound, String compression)
            throws IOException, InputException {
        int channels = common.getShort(0);
        long frames = Integer.toUnsignedLong(common.getInt(2));
        int bytes = (common.getShort(6) + 7) / 8;
        ByteOrder big = ByteOrder.BIG_ENDIAN;
        Encoding encoding = switch (compression.toLowerCase(Locale.ROOT)) {
            case "none", "twos" -> new Encoding(Kind.SIGNED, bytes, big);
            case "sowt" -> new Encoding(Kind.SIGNED, bytes, ByteOrder.LITTLE_ENDIAN);
            case "in24" -> new Encoding(Kind.SIGNED, 3, big);
            case "in32" -> new Encoding(Kind.SIGNED, 4, big);
            case "42ni" -> new Encoding(Kind.SIGNED, 3, ByteOrder.LITTLE_ENDIAN);
            case "23ni" -> new Encoding(Kind.SIGNED, 4, ByteOrder.LITTLE_ENDIAN);
            case "raw " -> new Encoding(Kind.UNSIGNED, 1, big);
            case "fl32" -> new Encoding(Kind.FLOAT, 4, big);
            case "fl64" -> new Encoding(Kind.FLOAT, 8, big);
            case "alaw" -> new Encoding(Kind.A_LAW, 1, big);
            case "ulaw" -> new Encoding(Kind.MU_LAW, 1, big);
            default ->
                throw chunks.unsupported(
                        "this AIFF-C file is compressed ('" + compression.replaceAll("[^ -~]", "?") + "')");
        };
        long offset =
                Integer.toUnsignedLong(chunks.content(sound.withSize(8), 8).getInt(0));
        long length = frames * channels * encoding.bytes();
        boolean neverFilledIn = frames == 0 && sound.size() != 8;
        return new Sound(
                channels,
                extended(common, 8),
                encoding,
                sound.start() + 8 + offset,
                neverFilledIn ? Sound.TO_THE_END : length);
    }

    /** An 80-bit float: a sign, 15 bits of exponent, and 64 of mantissa with its leading one written out. */
    private static double extended(ByteBuffer data, int at) {
        short head = data.getShort(at);
        double size = Math.scalb((double) (data.getLong(at + 2) >>> 1), (head & 0x7FFF) - 16_383 - 62);
        return head < 0 ? -size : size;
    }
}
