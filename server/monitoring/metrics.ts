// Every label's values come from a list in the code, so no request can add a series of its own.
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Report } from "../compute/workers.ts";

const buckets = [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];

export class Metrics {
  readonly registry = new Registry();
  readonly #requests = this.#counter("requests_total", "HTTP requests", ["route", "status"]);
  readonly #requestSeconds = this.#histogram("request_seconds", "Time to answer, streams left out", ["route"]);
  readonly #computations = this.#counter("computations_total", "Computations", ["task", "outcome"]);
  readonly #computationSeconds = this.#histogram("computation_seconds", "Time in a worker", ["task"]);
  readonly #waitSeconds = this.#histogram("queue_wait_seconds", "Time waiting for a worker", []);

  /** Memory, CPU and the event loop's delay. Their timer runs all the time, so only a scraped server starts it. */
  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }

  countRequest(route: string, status: number, ms: number | null): void {
    this.#requests.inc({ route, status });
    if (ms !== null) this.#requestSeconds.observe({ route }, ms / 1000);
  }

  countComputation({ task, outcome, waitedMs, ranMs }: Report): void {
    this.#computations.inc({ task, outcome });
    if (outcome === "busy") return;
    this.#waitSeconds.observe(waitedMs / 1000);
    this.#computationSeconds.observe({ task }, ranMs / 1000);
  }

  /** A figure that another part keeps, read at each scrape. A name that ends in `_total` only ever grows. */
  watch(name: string, help: string, read: () => number | Promise<number>): void {
    const options = {
      ...this.#named(name, help),
      async collect(this: Counter | Gauge) {
        const value = await read();
        this.reset();
        this.inc(value);
      },
    };
    if (name.endsWith("_total")) new Counter(options);
    else new Gauge(options);
  }

  #named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `stackroom_${name}`, help, registers: [this.registry] };
  }

  #counter(name: string, help: string, labelNames: string[]): Counter {
    return new Counter({ ...this.#named(name, help), labelNames });
  }

  #histogram(name: string, help: string, labelNames: string[]): Histogram {
    return new Histogram({ ...this.#named(name, help), labelNames, buckets });
  }
}
