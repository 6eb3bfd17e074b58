package org.vitriol.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Text from bytes as people save them: UTF-8, UTF-16 or UTF-32, with or without a mark, or Windows' Latin-1. */
public final class TextDecoder {
    private static final int SNIFFED = 64;

    private TextDecoder() {}

    public static Reader open(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(SNIFFED);
        String head = new String(in.readNBytes(SNIFFED), StandardCharsets.ISO_8859_1); // a character for each byte
        in.reset();
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length() / 4 && Math.min(zeros[0], zeros[1]) == 0) {
            return new InputStreamReader(in, zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            in.skipNBytes(3);
        }
        return new Utf8OrLatin(in);
    }

    /** UTF-8, with any byte that is not UTF-8 read as Windows-1252. So a stream need not be read twice to tell. */
    private static final class Utf8OrLatin extends Reader {
        private static final int BUFFER = 1 << 14;

        private final InputStream in;
        private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
        private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
        private boolean ended;

        Utf8OrLatin(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            while (!chars.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                refill();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(into, offset, count);
            return count;
        }

        private void refill() throws IOException {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            chars.clear();
            while (utf8.decode(bytes, chars, ended).isError()) {
                chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            }
            chars.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
