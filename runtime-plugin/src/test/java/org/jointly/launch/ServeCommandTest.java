package org.jointly.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code serve} refuses before it starts anything. */
class ServeCommandTest {
    @TempDir
    Path folder;

    private String refusal(String settings, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("jointly.properties"), settings.replace(';', '\n'));
        List<String> arguments = new ArrayList<>(List.of(
                "serve",
                "--config",
                file.toString(),
                "--data",
                folder.resolve("data").toString()));
        arguments.addAll(List.of(flags));
        StringWriter errors = new StringWriter();

        int status =
                Commands.commandLine(folder).setErr(new PrintWriter(errors)).execute(arguments.toArray(String[]::new));

        assertThat(status).as(errors.toString()).isEqualTo(2);
        assertThat(errors.toString()).doesNotContain("\tat ");
        assertThat(folder.resolve("data")).doesNotExist();
        return errors.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            jointly.http.port=eighty                  | jointly.http.port (JOINTLY_HTTP_PORT) is 'eighty', but must be a whole number
            jointly.http.port=65536                   | from 1 to 65535
            jointly.htp.port=8080                     | there is no setting jointly.htp.port
            jointly.upload.megabytes=0                | jointly.upload.megabytes (JOINTLY_UPLOAD_MEGABYTES) is '0'
            jointly.orders.folder=x;jointly.import.folder=x | is the import folder too
            jointly.orders.folder=x;jointly.orders.format=pdf | must be csv, xlsx, odoo or erpnext
            jointly.device=gpu                        | must be cpu or cuda
            jointly.database.jndi=jdbc/jointly        | is for a host's application server
            jointly.tls.proxy=yes                     | must be true or false
            jointly.database.url=jdbc:mysql://db/x    | must look like jdbc:postgresql://
            jointly.database.user=ada                 | jointly.database.url is not
            jointly.tls.keystore=a.p12                | jointly.tls.password is not
            jointly.tls.keystore=a.p12;jointly.tls.password=x | which is not a file
            jointly.http.address=0.0.0.0              | would send tokens and passwords unencrypted
            jointly.http.address=::1                  | must be an IPv4 address
            jointly.tls.proxy=true;jointly.admin.token=secret | has 6 characters, too few
            jointly.admin.token=two words             | cannot go in an HTTP header
            """)
    void aBadSettingIsNamedWithItsRemedy(String settings, String message) throws IOException {
        assertThat(refusal(settings)).contains(message);
    }

    @Test
    void aTakenPortIsRefusedAndAFlagWinsOverTheFile() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());

            assertThat(refusal("\uFEFFjointly.http.port=eighty", "--port", port))
                    .contains("Cannot listen on 127.0.0.1, port " + port, "choose another --port");
        }
    }

    @Test
    void aPasswordInADatabaseUrlIsNotRepeated() throws IOException {
        assertThat(refusal("jointly.database.url=postgres://ada:hunter2@localhost/x"))
                .doesNotContain("hunter2");
    }
}
