/** Why a run was cut short. */
export type Interruption = 'time' | 'memory' | 'cancelled';

/** Unwinds an algorithm that has met a limit. The best solution and bound so far are kept. */
export class Stopped extends Error {}

/** What the place where a solve runs knows about it. */
export interface Host {
  isCancelled?(): boolean;
  /** Whether the memory cap would still hold after allocating `bytes`. */
  hasRoomFor?(bytes: number): boolean;
  /** Called now and then while an algorithm works. */
  onPoll?(): void;
  /** Called before work that may not poll for a long time. */
  onSilence?(): void;
}

/** Reading the memory costs microseconds, so it is not done at every poll. */
const MEMORY_POLL_MILLISECONDS = 20;

/** About a tenth of a millisecond of simple steps. */
const STEPS_PER_POLL = 50_000;

/** The time, memory and patience that a piece of work may use. `new Limits()` has no end. */
export class Limits {
  readonly #deadline: number;
  readonly #host: Host;
  #interruption: Interruption | undefined;
  #nextMemoryPoll = 0;
  #steps = 0;

  constructor(seconds = Infinity, host: Host = {}) {
    this.#deadline = performance.now() + 1000 * seconds;
    this.#host = host;
  }

  /** The limit that the work has been told of, if any. */
  get interruption(): Interruption | undefined {
    return this.#interruption;
  }

  get secondsLeft(): number {
    return Math.max(0, this.#deadline - performance.now()) / 1000;
  }

  /** Reads the clock. Ask at least every few milliseconds; once true, it stays true. */
  shouldStop(): boolean {
    if (this.#interruption) return true;
    const now = performance.now();
    if (this.#host.isCancelled?.()) this.#interruption = 'cancelled';
    else if (now >= this.#deadline) this.#interruption = 'time';
    else if (now >= this.#nextMemoryPoll) {
      this.#nextMemoryPoll = now + MEMORY_POLL_MILLISECONDS;
      if (!this.hasRoomFor(0)) this.#interruption = 'memory';
      this.#host.onPoll?.();
    }
    return this.#interruption !== undefined;
  }

  throwIfStopped(): void {
    if (this.shouldStop()) throw new Stopped();
  }

  /** `throwIfStopped` for inner loops: counts simple steps, and seldom reads the clock. */
  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps < STEPS_PER_POLL) return;
    this.#steps = 0;
    this.throwIfStopped();
  }

  /** Call before a long step that cannot poll. If the run is killed in it, nothing found is lost. */
  expectSilence(): void {
    this.#host.onSilence?.();
  }

  hasRoomFor(bytes: number): boolean {
    return this.#host.hasRoomFor?.(bytes) ?? true;
  }

  /** Call before a large allocation. Stops the work if it would pass the memory cap. */
  reserve(bytes: number): void {
    if (this.hasRoomFor(bytes)) return;
    this.interrupt('memory');
    throw new Stopped();
  }

  interrupt(reason: Interruption): void {
    this.#interruption ??= reason;
  }

  /**
   * Runs one phase, which may run out of memory or of its `seconds` without ending the whole work.
   * Gives `undefined` if the phase was unwound. A phase cut by the clock is not repeatable, so
   * budget by counting steps wherever the run might still finish.
   */
  attempt<Value>(phase: (limits: Limits) => Value, seconds = Infinity): Value | undefined {
    try {
      return phase(new Limits(Math.min(seconds, this.secondsLeft), this.#host));
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      throw error;
    } finally {
      this.shouldStop();
    }
  }
}
