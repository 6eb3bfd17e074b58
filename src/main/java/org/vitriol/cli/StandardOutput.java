package org.vitriol.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.vitriol.chem.Text;

/** Tells a reader that has gone, as head does once it has its lines, from any other failure to write. */
final class StandardOutput extends FilterOutputStream {
    private static final int BULK = 8192;

    private volatile boolean pipeClosed;

    StandardOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            pipeClosed = Text.key(String.valueOf(e.getMessage())).contains("pipe"); // Java gives no error number
            throw e;
        }
    }

    /** In UTF-8. Whole lines in bulk go round the encoder, which would first widen them to characters. */
    Writer writer() {
        return new OutputStreamWriter(this, StandardCharsets.UTF_8) {
            @Override
            public void write(String text, int offset, int length) throws IOException {
                if (length > BULK && text.charAt(offset + length - 1) == '\n') {
                    flush();
                    StandardOutput.this.write(
                            text.substring(offset, offset + length).getBytes(StandardCharsets.UTF_8));
                } else {
                    super.write(text, offset, length);
                }
            }
        };
    }

    boolean isPipeClosed() {
        return pipeClosed;
    }
}
