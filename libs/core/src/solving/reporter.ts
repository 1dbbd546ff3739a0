import type { ResultBuilder } from './result-builder.ts';
import type { Progress, Result } from './result.ts';

export interface Listeners {
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Gets verified results along the way: what to answer if the run is lost. */
  onResult?: ((result: Result) => void) | undefined;
}

const PROGRESS_MILLISECONDS = 100;
const CHECKPOINT_MILLISECONDS = 200;

/** A checkpoint verifies and copies the solution. This share of the time may go to that. */
const CHECKPOINT_SHARE = 0.05;

/** Tells listeners of a search's changes, as often as is useful and cheap. */
export class Reporter {
  readonly #builder: ResultBuilder;
  readonly #listeners: Listeners;
  readonly #startedAt: number;
  #progressDue = 0;
  #checkpointDue = 0;
  #hasNewProgress = false;
  #hasNewResult = false;
  #hasSavedSolution = false;

  constructor(builder: ResultBuilder, listeners: Listeners, startedAt: number) {
    this.#builder = builder;
    this.#listeners = listeners;
    this.#startedAt = startedAt;
  }

  changed(hasSolution: boolean): void {
    this.#hasNewProgress = this.#hasNewResult = true;
    if (hasSolution && !this.#hasSavedSolution) this.#checkpointDue = this.#progressDue = 0;
    this.#hasSavedSolution = hasSolution;
    this.poll();
  }

  /** Tells of any change now, however lately the last one was told. */
  flush(): void {
    this.#checkpointDue = this.#progressDue = 0;
    this.poll();
  }

  poll(): void {
    const now = performance.now();
    const seconds = (now - this.#startedAt) / 1000;
    if (this.#hasNewProgress && now >= this.#progressDue) {
      this.#hasNewProgress = false;
      this.#progressDue = now + PROGRESS_MILLISECONDS;
      this.#listeners.onProgress?.(this.#builder.progress(seconds));
    }
    if (this.#hasNewResult && now >= this.#checkpointDue) {
      this.#hasNewResult = false;
      this.#listeners.onResult?.(this.#builder.build(seconds, 'time'));
      const cost = performance.now() - now;
      this.#checkpointDue = now + Math.max(CHECKPOINT_MILLISECONDS, cost / CHECKPOINT_SHARE);
    }
  }
}
