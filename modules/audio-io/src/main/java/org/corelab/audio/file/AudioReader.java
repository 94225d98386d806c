package org.corelab.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Origin;
import org.corelab.model.source.Span;

/** Reads a WAV or AIFF file piece by piece, in constant memory. The content decides which it is, not the name. */
public final class AudioReader implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path file;
    private final FileChannel channel;
    private final Encoding encoding;
    private final AudioInfo info;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final ByteBuffer buffer;
    private final int frameBytes;
    private long framesLeft;

    private AudioReader(Path file, FileChannel channel) throws IOException, InputException {
        this.file = file;
        this.channel = channel;
        Chunks chunks = new Chunks(file, channel, ByteOrder.LITTLE_ENDIAN);
        Sound sound = header(chunks);
        encoding = sound.encoding();
        if (sound.channels() < 1 || sound.channels() > AudioInfo.MAX_CHANNELS) {
            throw chunks.damaged(
                    "it claims " + sound.channels() + " channels; the limit is 1 to " + AudioInfo.MAX_CHANNELS);
        }
        if (!(sound.sampleRate() >= 1 && sound.sampleRate() <= AudioInfo.MAX_SAMPLE_RATE)) {
            throw chunks.damaged("it claims a sample rate of " + sound.sampleRate() + " Hz");
        }
        if (!encoding.isValid()) {
            throw chunks.damaged("it claims samples of " + encoding.bytes() + " bytes");
        }
        frameBytes = sound.channels() * encoding.bytes();
        long present = Math.max(0, channel.size() - sound.start()) / frameBytes;
        long claimed = sound.length() == Sound.TO_THE_END ? present : sound.length() / frameBytes;
        if (claimed > present) {
            warnings.add(Diagnostic.warning(
                    Span.of(Origin.of(file)),
                    "this file is cut short: it has " + present + " of its " + claimed + " frames"));
        }
        framesLeft = Math.min(claimed, present);
        info = new AudioInfo(sound.channels(), sound.sampleRate(), framesLeft);
        buffer = ByteBuffer.allocateDirect(BUFFER_BYTES / frameBytes * frameBytes)
                .order(encoding.order())
                .flip();
        channel.position(Math.min(sound.start(), channel.size()));
    }

    public static AudioReader open(Path file) throws InputException {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file, "audio is read from a file, not from a pipe or a device; save it first");
        }
        try {
            FileChannel channel = FileChannel.open(file);
            try {
                return new AudioReader(file, channel);
            } catch (IOException | InputException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    private Sound header(Chunks little) throws IOException, InputException {
        Chunks big = new Chunks(file, channel, ByteOrder.BIG_ENDIAN);
        long start = tagLength(little.read(0, 10));
        ByteBuffer head = little.read(start, 12);
        return switch (Chunks.id(head, 0) + Chunks.id(head, 8)) {
            case "RIFFWAVE", "RF64WAVE", "BW64WAVE" -> WavHeader.read(little, start + 12);
            case "RIFXWAVE" -> WavHeader.read(big, start + 12);
            case "FORMAIFF" -> AiffHeader.read(big, start + 12, false);
            case "FORMAIFC" -> AiffHeader.read(big, start + 12, true);
            default ->
                throw channel.size() == 0
                        ? new InputException(file, "this file is empty")
                        : little.unsupported("this is not a WAV or AIFF file");
        };
    }

    /** Tag editors may put an ID3 tag ahead of any file. Its size has seven bits to a byte. */
    private static long tagLength(ByteBuffer head) {
        if (head.limit() < 10 || !Chunks.id(head, 0).startsWith("ID3")) {
            return 0;
        }
        long size = 0;
        for (int i = 6; i < 10; i++) {
            size = size << 7 | (head.get(i) & 0x7F);
        }
        return size + 10;
    }

    public Path file() {
        return file;
    }

    public AudioInfo info() {
        return info;
    }

    /** What is wrong with the file but does not stop it from being read. */
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Reads the next frames into the start of one array per channel. Integer samples are scaled to -1 ... 1.
     *
     * @return how many were read: fewer than asked only at the end
     */
    public int read(double[][] channels, int frames) throws InputException {
        return read(frames, (channel, first, from, count) -> {
            for (int i = 0; i < count; i++) {
                channels[channel][from + i] = encoding.decode(buffer, first + i * frameBytes);
            }
        });
    }

    /** The same in 32 bits. */
    public int read(float[][] channels, int frames) throws InputException {
        return read(
                frames,
                (channel, first, from, count) ->
                        encoding.decode(buffer, first, frameBytes, channels[channel], from, count));
    }

    /** Takes {@code count} samples of one channel, the first at a byte of the buffer, to the frames from {@code from} on. */
    private interface Decoder {
        void decode(int channel, int first, int from, int count);
    }

    private int read(int frames, Decoder decoder) throws InputException {
        int wanted = (int) Math.min(frames, framesLeft);
        for (int done = 0; done < wanted; ) {
            if (!buffer.hasRemaining()) {
                refill();
            }
            int count = Math.min(wanted - done, buffer.remaining() / frameBytes);
            for (int c = 0; c < info.channels(); c++) {
                decoder.decode(c, buffer.position() + c * encoding.bytes(), done, count);
            }
            buffer.position(buffer.position() + count * frameBytes);
            done += count;
            framesLeft -= count;
        }
        return wanted;
    }

    private void refill() throws InputException {
        buffer.clear().limit((int) Math.min(buffer.capacity(), framesLeft * frameBytes));
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer) < 0) {
                    throw new IOException("it became shorter while it was being read");
                }
            }
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
        buffer.flip();
    }

    @Override
    public void close() throws InputException {
        try {
            channel.close();
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }
}
