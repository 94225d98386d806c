package org.corelab.model.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The decoded text of a file, with its line ends as they were. Every text format is read through here. */
public record SourceText(Origin origin, String text) {
    /** The largest text file that is read. */
    public static final int MAX_BYTES = 64 << 20;

    private static final int SNIFFED_BYTES = 4096;

    /** Text held in memory. */
    public static SourceText of(String name, String text) {
        return new SourceText(Origin.named(name), text);
    }

    public static SourceText read(Path file) throws InputException {
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size to ask for, so the read is bounded as well.
            byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
            if (bytes == null || bytes.length > MAX_BYTES) {
                throw new InputException(file, "this file is over the limit of " + (MAX_BYTES >> 20) + " MiB for text");
            }
            return decode(Origin.of(file), bytes);
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** Decodes UTF-8, UTF-16 or UTF-32 by its mark, UTF-16 by its zero bytes, then UTF-8, else Windows-1252. */
    public static SourceText decode(Origin origin, byte[] bytes) throws InputException {
        String text = decode(bytes);
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS editors end a file with Ctrl-Z.
        text = text.substring(start, text.length() - (text.endsWith("\u001A") ? 1 : 0));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(Span.of(origin), "this is not a text file");
        }
        return new SourceText(origin, text);
    }

    private static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 > sniffed) {
            return new String(bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
        }
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }
}
