package org.jointly.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jointly.engine.notification.RunDigest;
import org.jointly.engine.notification.WebhookSettings;

/** Posts a digest with the three headers of Standard Webhooks. It follows no redirect, and reads only the answer's status. */
final class SignedPost {
    private static final String ALGORITHM = "HmacSHA256";

    private SignedPost() {}

    static void send(WebhookSettings settings, RunDigest digest, Instant now, Duration patience) throws IOException {
        String body = digest.json();
        URI receiver = URI.create(settings.url());
        HttpRequest request = HttpRequest.newBuilder(receiver)
                .timeout(patience)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Jointly")
                .header("webhook-id", digest.id())
                .header("webhook-timestamp", String.valueOf(now.getEpochSecond()))
                .header("webhook-signature", signature(settings.key(), digest.id(), now, body))
                .POST(HttpRequest.BodyPublishers.ofString(body, UTF_8))
                .build();
        int status = status(request, patience);
        if (status / 100 != 2) {
            throw new IOException("The receiver at " + receiver.getAuthority() + " answered " + status
                    + ", where 200 to 299 was expected."
                    + (status / 100 == 3 ? " Redirects are not followed: give the final address." : ""));
        }
    }

    static String signature(byte[] key, String id, Instant at, String body) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return "v1,"
                    + Base64.getEncoder()
                            .encodeToString(mac.doFinal((id + "." + at.getEpochSecond() + "." + body).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has " + ALGORITHM, e);
        }
    }

    private static int status(HttpRequest request, Duration patience) throws IOException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(patience)
                .build();
        try {
            HttpResponse<InputStream> response = client.send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return response.statusCode();
        } catch (IOException e) {
            String why = e instanceof ConnectException ? "no connection could be made" : NetworkSender.cause(e);
            throw new IOException("The receiver at " + request.uri().getAuthority() + " did not answer: " + why, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The server stopped while it was being sent.", e);
        }
    }
}
