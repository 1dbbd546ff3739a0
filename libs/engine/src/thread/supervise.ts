import { BracketError, type Interruption, type Listeners, type Result } from '@bracket/core';
import type { Worker } from 'node:worker_threads';
import type { Job, Report } from './messages.ts';

export interface Supervision extends Listeners {
  signal?: AbortSignal | undefined;
  /** Ends the thread, which no longer listens. */
  kill: () => void;
}

/** How long an algorithm may overrun before it is killed. The promise to users is 0.5 s + 5%. */
const GRACE_SECONDS = 0.35;
const GRACE_SHARE = 0.04;

/** Somebody is waiting for a cancel, so its grace does not go on growing with the time run. */
const LONGEST_CANCEL_SECONDS = 1;

const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/**
 * Sees one job through. Algorithms stop by themselves; the backstop for one that does not, or that
 * exhausts the heap, is to kill the thread and answer with its last verified checkpoint.
 */
export function supervise(worker: Worker, job: Job, supervision: Supervision): Promise<Result> {
  const { signal, onProgress, onResult, kill } = supervision;
  const timers: NodeJS.Timeout[] = [];
  let latest: Result | undefined;
  let startedAt = 0;
  let isSearching = false;
  let release = () => {};

  return new Promise<Result>((resolve, reject) => {
    const secondsRun = () => (performance.now() - startedAt) / 1000;

    function abandon(stop: Interruption): void {
      kill();
      if (!latest) {
        reject(new BracketError('too-large', 'the instance does not fit in memory; split it'));
        return;
      }
      const stats = { ...latest.stats, seconds: secondsRun() };
      const wasCutShort = stats.stop === 'time';
      resolve({ ...latest, stats: wasCutShort ? { ...stats, stop } : stats });
    }

    function abandonAfter(seconds: number, stop: Interruption): void {
      const grace = GRACE_SECONDS + GRACE_SHARE * (secondsRun() + seconds);
      const longest = stop === 'cancelled' ? LONGEST_CANCEL_SECONDS : Infinity;
      const delay = 1000 * (seconds + Math.min(grace, longest));
      if (delay > LONGEST_TIMER_MILLISECONDS) return;
      // If this thread was itself held up, reports may be waiting: let them in first.
      const abandonIfSearching = () => setImmediate(() => isSearching && abandon(stop));
      timers.push(setTimeout(abandonIfSearching, delay));
    }

    function onAbort(): void {
      Atomics.store(job.cancelFlag, 0, 1);
      if (isSearching) abandonAfter(0, 'cancelled');
    }

    function onReport(report: Report): void {
      switch (report.kind) {
        case 'started':
          [latest, startedAt, isSearching] = [report.blank, performance.now(), true];
          abandonAfter(report.timeLimit, 'time');
          if (signal?.aborted) onAbort();
          break;
        case 'progress':
          onProgress?.(report.progress);
          break;
        case 'checkpoint':
          latest = report.result;
          if (latest.solution !== null) onResult?.(latest);
          break;
        case 'returned':
          isSearching = false;
          break;
        case 'result':
          resolve(report.result);
          break;
        case 'error':
          reject(
            new BracketError(report.code, report.reason, {
              path: report.path,
              cause: report.stack,
            }),
          );
      }
    }

    function onMessage(report: Report): void {
      try {
        onReport(report);
      } catch (error) {
        // A listener threw: its owner gets the error, and the solve must not run on unwatched.
        kill();
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    }

    function onError(error: NodeJS.ErrnoException): void {
      if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') abandon('memory');
      else
        reject(
          new BracketError('internal', `the solver failed: ${error.message}`, { cause: error }),
        );
    }

    function onExit(): void {
      reject(new BracketError('internal', 'the solver was shut down before it answered'));
    }

    release = () => {
      isSearching = false;
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', onAbort);
      worker.off('message', onMessage).off('error', onError).off('exit', onExit);
    };
    worker.on('message', onMessage).on('error', onError).on('exit', onExit);
    signal?.addEventListener('abort', onAbort);
    if (signal?.aborted) onAbort();
    try {
      worker.postMessage(job);
    } catch (cause) {
      const reason = 'an instance and its options must be plain data, with no functions or proxies';
      reject(new BracketError('invalid-input', reason, { cause }));
    }
  }).finally(() => release());
}
