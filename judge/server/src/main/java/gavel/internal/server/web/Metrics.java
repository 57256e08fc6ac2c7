package gavel.internal.server.web;

import gavel.internal.server.broker.Broker;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.store.CourseStore;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Figures for Prometheus. None of them tells a verdict but JE, which is the judge's own. */
public final class Metrics {
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram requests = Histogram.builder()
            .name("gavel_request_seconds")
            .help("Time to answer a request")
            .labelNames("method", "route", "status")
            .classicOnly()
            .classicUpperBounds(0.01, 0.05, 0.2, 1, 5)
            .withoutExemplars()
            .register(registry);

    public Metrics(CourseStore records, Dispatch dispatch, @Nullable Broker broker) {
        CounterWithCallback.builder()
                .name("gavel_submissions_total")
                .help("Submissions stored")
                .callback(out -> out.call((double) records.submissions().everStored()))
                .register(registry);
        CounterWithCallback.builder()
                .name("gavel_results_total")
                .help("Results stored since the start")
                .callback(out -> out.call((double) dispatch.results()))
                .register(registry);
        gauge("gavel_jobs_waiting", "Submissions that wait to be judged", () ->
                (double) records.jobs().counts().waiting());
        gauge("gavel_jobs_running", "Submissions that are being judged", () ->
                (double) records.jobs().counts().running());
        gauge("gavel_judge_errors", "Submissions whose newest result is JE", () ->
                (double) records.submissions().judgeErrors());
        gauge(
                "gavel_workers",
                "Workers that are alive",
                () -> dispatch.registry().members().size());
        gauge("gavel_worker_slots", "Submissions that they can judge at once", dispatch.registry()::slots);
        if (broker != null) {
            gauge("gavel_broker_connected", "1 while the broker is reached", () -> broker.isConnected() ? 1 : 0);
        }
    }

    private void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(out -> out.call(value.getAsDouble()))
                .register(registry);
    }

    void request(Route route, int status, Duration took) {
        requests.labelValues(route.method(), route.path(), Integer.toString(status))
                .observe((double) took.toNanos() / 1e9);
    }

    public Route route() {
        return Route.of("GET /metrics", Access.MONITOR, call -> {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            try {
                PrometheusTextFormatWriter.create().write(text, registry.scrape());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            call.context().contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
        });
    }
}
