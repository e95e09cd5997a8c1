package org.jointly.erp;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.jointly.engine.port.ErpUnavailableException;

/** One call to an ERP's API, bounded in its whole time. A request's own time-out would end with the headers. */
final class ErpHttp {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private ErpHttp() {}

    /** @param unavailable words the failure, from a complaint such as "did not answer in 30 s" and its cause */
    static HttpResponse<byte[]> send(
            HttpRequest request, Duration timeout, BiFunction<String, Throwable, ErpUnavailableException> unavailable) {
        CompletableFuture<HttpResponse<byte[]>> response =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        long seconds = timeout.toSeconds();
        try {
            return response.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw unavailable.apply("did not answer in " + seconds + " s", e);
        } catch (ExecutionException e) {
            throw unavailable.apply("cannot be reached (" + e.getCause() + ")", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable.apply("had not answered when the server stopped", e);
        } finally {
            response.cancel(true);
        }
    }
}
