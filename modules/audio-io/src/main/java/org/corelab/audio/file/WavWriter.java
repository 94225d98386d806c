package org.corelab.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import org.corelab.model.source.AtomicFile;
import org.corelab.model.source.InputException;

/** Writes a WAV file of any length in constant memory. Nothing is seen at its path until {@link #commit}. */
public final class WavWriter implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 18;
    private static final int DS64_BYTES = 28;
    /** What follows the format tag in the GUID of an extensible header. */
    private static final byte[] GUID_TAIL = HexFormat.of().parseHex("000000001000800000aa00389b71");

    private final Path file;
    private final int channels;
    private final int sampleRate;
    private final SampleFormat format;
    private final AtomicFile atomic;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private long framesWritten;

    public WavWriter(Path file, int channels, int sampleRate, SampleFormat format) throws InputException {
        if (channels < 1 || channels > AudioInfo.MAX_CHANNELS) {
            throw new InputException(
                    file, "cannot write " + channels + " channels; the limit is 1 to " + AudioInfo.MAX_CHANNELS);
        }
        this.file = file;
        this.channels = channels;
        this.sampleRate = sampleRate;
        this.format = format;
        try {
            atomic = new AtomicFile(file);
            channel = FileChannel.open(atomic.scratch(), StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
        buffer.put(header(channels, sampleRate, format, 0));
    }

    /** Appends the first {@code frames} samples of one array per channel. */
    public void write(double[][] samples, int frames) throws InputException {
        write(frames, (channel, first, stride, from, count) -> {
            for (int i = 0; i < count; i++) {
                format.encode(buffer, first + i * stride, samples[channel][from + i]);
            }
        });
    }

    /** The same from 32 bits. */
    public void write(float[][] samples, int frames) throws InputException {
        write(frames, (channel, first, stride, from, count) -> {
            if (format == SampleFormat.FLOAT32 && channels == 1) {
                buffer.asFloatBuffer().put(samples[0], from, count);
                return;
            }
            for (int i = 0; i < count; i++) {
                format.encode(buffer, first + i * stride, samples[channel][from + i]);
            }
        });
    }

    /** Puts {@code count} frames of one channel, from {@code from} on, at a byte of the buffer and every stride after. */
    private interface Encoder {
        void encode(int channel, int first, int stride, int from, int count);
    }

    private void write(int frames, Encoder encoder) throws InputException {
        int frameBytes = channels * format.bytes();
        for (int done = 0; done < frames; ) {
            if (buffer.remaining() < frameBytes) {
                flush();
            }
            int count = Math.min(frames - done, buffer.remaining() / frameBytes);
            for (int c = 0; c < channels; c++) {
                encoder.encode(c, buffer.position() + c * format.bytes(), frameBytes, done, count);
            }
            buffer.position(buffer.position() + count * frameBytes);
            done += count;
        }
        framesWritten += frames;
    }

    private void flush() throws InputException {
        try {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                channel.write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }

    /** Completes the file and puts it in place. */
    public void commit() throws InputException {
        flush();
        if (framesWritten * channels * format.bytes() % 2 == 1) {
            buffer.put((byte) 0);
            flush();
        }
        try {
            channel.position(0);
            buffer.put(header(channels, sampleRate, format, framesWritten));
            flush();
            channel.close();
            atomic.commit();
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }

    /** Its length does not depend on the frames: a JUNK chunk keeps the place that RF64's sizes take past 4 GiB. */
    static ByteBuffer header(int channels, int sampleRate, SampleFormat format, long frames) {
        boolean extensible = channels > 2;
        int tag = format.isFloat() ? WavHeader.IEEE_FLOAT : WavHeader.PCM;
        int formatBytes = extensible ? 40 : format.isFloat() ? 18 : 16;
        int frameBytes = channels * format.bytes();
        int length = 12 + 3 * Chunks.HEADER + DS64_BYTES + formatBytes + (format.isFloat() ? 12 : 0);
        long dataBytes = frames * frameBytes;
        long riffBytes = length - Chunks.HEADER + dataBytes + dataBytes % 2;
        boolean large = riffBytes >= WavHeader.UNKNOWN_SIZE;

        ByteBuffer header = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        id(header, large ? "RF64" : "RIFF").putInt(large ? -1 : (int) riffBytes);
        id(id(header, "WAVE"), large ? "ds64" : "JUNK").putInt(DS64_BYTES);
        header.putLong(large ? riffBytes : 0)
                .putLong(large ? dataBytes : 0)
                .putLong(large ? frames : 0)
                .putInt(0);
        id(header, "fmt ").putInt(formatBytes);
        header.putShort((short) (extensible ? WavHeader.EXTENSIBLE : tag)).putShort((short) channels);
        header.putInt(sampleRate).putInt(sampleRate * frameBytes);
        header.putShort((short) frameBytes).putShort((short) format.bits());
        if (formatBytes > 16) {
            header.putShort((short) (formatBytes - 18));
        }
        if (extensible) {
            header.putShort((short) format.bits())
                    .putInt(0)
                    .putShort((short) tag)
                    .put(GUID_TAIL);
        }
        if (format.isFloat()) {
            id(header, "fact").putInt(4).putInt(large ? -1 : (int) frames);
        }
        return id(header, "data").putInt(large ? -1 : (int) dataBytes).flip();
    }

    private static ByteBuffer id(ByteBuffer header, String id) {
        return header.put(id.getBytes(StandardCharsets.US_ASCII));
    }

    /** Without a commit, this throws away what was written. */
    @Override
    public void close() throws InputException {
        try (atomic) {
            channel.close();
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }
}
