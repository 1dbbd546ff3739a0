import type { AppRouter } from '@bracket/service/contract';
import { createTRPCClient, httpLink, isTRPCClientError, type TRPCClient } from '@trpc/client';
import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { ServiceError } from './service-error.ts';

/** What each procedure takes and gives, as in `Outputs['runs']['get']`. */
export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

// The pause between tries doubles from the first to the second of these.
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;

/** An address that has never answered is more likely wrong than restarting. */
const FIRST_CONTACT_MS = 2000;

/** Longer than any procedure takes, so that only a dead connection meets it. */
const CALL_TIMEOUT_MS = 60_000;

/** The options of a call that gives up on a dead connection, or at the `signal`. */
export function withTimeout(signal?: AbortSignal): { signal: AbortSignal } {
  const timeout = AbortSignal.timeout(CALL_TIMEOUT_MS);
  return { signal: signal ? AbortSignal.any([signal, timeout]) : timeout };
}

/** Calls to one service, tried again while it is away. */
export class Connection {
  readonly trpc: TRPCClient<AppRouter>;
  readonly #address: string;
  readonly #retryMs: number;
  #hasAnswered = false;

  constructor(url: string, key: string, retrySeconds: number) {
    this.#address = serviceAddress(url);
    this.#retryMs = retrySeconds * 1000;
    const link = httpLink<AppRouter>({
      url: `${this.#address}/trpc`,
      headers: { authorization: bearer(key) },
      fetch: (target, request) => this.#fetchJson(target as string, request),
    });
    this.trpc = createTRPCClient<AppRouter>({ links: [link] });
  }

  /** Makes a call that is safe to repeat. */
  call<Value>(
    procedure: (trpc: TRPCClient<AppRouter>, options: { signal: AbortSignal }) => Promise<Value>,
    signal?: AbortSignal,
  ): Promise<Value> {
    return this.#retry(() => procedure(this.trpc, withTimeout(signal)), signal);
  }

  /** Makes a call that is not. */
  async callOnce<Value>(
    procedure: (trpc: TRPCClient<AppRouter>) => Promise<Value>,
  ): Promise<Value> {
    try {
      return await procedure(this.trpc);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  /** Puts to or gets from a signed URL, which is not sent the key. Gives the answer's text. */
  transfer(url: string, request: RequestInit, signal?: AbortSignal): Promise<string> {
    return this.#retry(async () => {
      const response = await fetch(url, { ...request, signal });
      const text = await response.text();
      if (response.ok) return text;
      const { status } = response;
      throw new ServiceError('internal', `The blob store answered HTTP ${status}.`, { status });
    }, signal);
  }

  async #retry<Value>(action: () => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    let deadline: number | undefined;
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      signal?.throwIfAborted();
      try {
        const value = await action();
        this.#hasAnswered = true;
        return value;
      } catch (thrown) {
        signal?.throwIfAborted();
        const error = this.#explain(thrown);
        deadline ??= Date.now() + this.#patience(error);
        if (!mayPass(error) || Date.now() + pause > deadline) throw error;
      }
      // At random, so that clients who lost the service together do not come back together.
      await sleep(pause * (0.5 + Math.random() / 2), signal);
    }
  }

  #patience(error: ServiceError): number {
    const exists = this.#hasAnswered || error.status !== undefined;
    return exists ? this.#retryMs : Math.min(this.#retryMs, FIRST_CONTACT_MS);
  }

  #explain(error: unknown): ServiceError {
    if (error instanceof ServiceError) return error;
    if (isTRPCClientError<AppRouter>(error) && error.data?.bracketCode) {
      const { bracketCode, httpStatus } = error.data;
      return new ServiceError(bracketCode, error.message, { status: httpStatus });
    }
    if (error instanceof Error && error.cause instanceof ServiceError) return error.cause;
    const response = isTRPCClientError(error) ? error.meta?.response : undefined;
    if (response instanceof Response) return this.#foreignAnswer(response);
    return this.#unreachable(error);
  }

  #unreachable(error: unknown): ServiceError {
    return new ServiceError(
      'internal',
      `Cannot reach the service at ${this.#address} (${rootCause(error)}). Check the URL, and that the service is running.`,
    );
  }

  /** Explains no answer, or one that is not JSON, which tRPC would report as a syntax error. */
  async #fetchJson(url: string, request?: RequestInit): Promise<Response> {
    const response = await fetch(url, request).catch((error: unknown) => {
      throw request?.signal?.aborted ? error : this.#unreachable(error);
    });
    if (response.headers.get('content-type')?.includes('json')) return response;
    await response.body?.cancel();
    throw this.#foreignAnswer(response);
  }

  /** From a gateway in front of the service, or from something else altogether. */
  #foreignAnswer({ status }: Response): ServiceError {
    return new ServiceError(
      status >= 500 || status === 429 ? 'internal' : 'invalid-input',
      `${this.#address} answered HTTP ${status}, and not as a Bracket service does. Check the URL.`,
      { status },
    );
  }
}

/** Whether the fault may be gone at the next try. */
function mayPass({ code, status }: ServiceError): boolean {
  return code === 'internal' && (status === undefined || status >= 500 || status === 429);
}

function rootCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause) return rootCause(error.cause);
  return 'code' in error && typeof error.code === 'string' ? error.code : error.message;
}

function serviceAddress(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed?.protocol !== 'http:' && parsed?.protocol !== 'https:') {
    throw new ServiceError(
      'invalid-input',
      `The service's URL must start with http:// or https://, but is ${JSON.stringify(url)}.`,
    );
  }
  return parsed.origin + parsed.pathname.replace(/(\/trpc)?\/*$/, '');
}

function bearer(key: unknown): string {
  if (typeof key === 'string' && /^\s*[!-~]+\s*$/.test(key)) return `Bearer ${key.trim()}`;
  throw new ServiceError(
    'invalid-input',
    'The key is missing, or has a space or a character that no key has.',
  );
}

/** Ends early on an abort. */
function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, ms);
    signal?.addEventListener('abort', wake);
  });
}
