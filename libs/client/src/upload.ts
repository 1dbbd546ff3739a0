import type { Connection, Inputs, Outputs } from './connection.ts';
import { ServiceError } from './service-error.ts';

/** The service's 4 MB for a request, less room for the fields around the instance. */
const MAX_INLINE_BYTES = 4 * 2 ** 20 - 2 ** 16;

/** More fill a fast line better, and make the progress of a slow one jump. */
const PARTS_AT_ONCE = 3;

/** In bytes. */
export interface UploadProgress {
  sent: number;
  total: number;
}

export interface UploadOptions {
  /** Hears when an upload begins, and after each of its parts. */
  onUpload?: (progress: UploadProgress) => void;
  signal?: AbortSignal;
}

export function toJsonBytes(value: unknown, what: string): Uint8Array<ArrayBuffer> {
  try {
    return new TextEncoder().encode(JSON.stringify(value));
  } catch (error) {
    const reason = error instanceof Error ? error.message.split('\n')[0] : String(error);
    throw new ServiceError('invalid-input', `The ${what} cannot be written as JSON: ${reason}.`);
  }
}

export function fitsInRequest(bytes: number): boolean {
  return bytes <= MAX_INLINE_BYTES;
}

export async function uploadInstance(
  connection: Connection,
  bytes: Uint8Array<ArrayBuffer>,
  description: Omit<Inputs['instances']['finishUpload'], 'uploadId'>,
  controls: UploadOptions,
): Promise<Outputs['instances']['finishUpload']> {
  const uploadId = await upload(connection, bytes, controls);
  return connection.call(
    (trpc, options) => trpc.instances.finishUpload.mutate({ ...description, uploadId }, options),
    controls.signal,
  );
}

/** Sends bytes straight to the blob store, unless the team has them already. Gives the upload's id. */
export async function upload(
  connection: Connection,
  bytes: Uint8Array<ArrayBuffer>,
  { onUpload, signal }: UploadOptions,
): Promise<string> {
  const total = bytes.length;
  const announcement = { size: total, sha256: await sha256(bytes) };
  const { uploadId, parts } = await connection.call(
    (trpc, options) => trpc.instances.startUpload.mutate(announcement, options),
    signal,
  );
  if (parts.length > 0) onUpload?.({ sent: 0, total });

  const failure = new AbortController();
  const stop = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal;
  let sent = 0;
  async function sendParts(): Promise<void> {
    for (let part = parts.shift(); part; part = parts.shift()) {
      const body = bytes.subarray(part.offset, part.offset + part.size);
      await connection.transfer(part.url, { method: 'PUT', body }, stop);
      sent += part.size;
      onUpload?.({ sent, total });
    }
  }
  await Promise.all(Array.from({ length: PARTS_AT_ONCE }, sendParts)).finally(() =>
    failure.abort(),
  );
  return uploadId;
}

async function sha256(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  if (!(crypto as Partial<typeof crypto>).subtle) {
    throw new ServiceError(
      'too-large',
      'A browser can send over 4 MB only from a page served over HTTPS or from localhost. Open the service in one of those ways.',
    );
  }
  return toHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
