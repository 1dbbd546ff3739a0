import { BracketError, type Settings } from '@bracket/core';
import type { Service } from '../service.ts';
import { sha256 } from '../sha256.ts';

export function withinTimeLimit({ limits }: Service, settings: Settings): Settings {
  if (settings.timeLimit <= limits.timeLimit) return settings;
  const reason = `must be at most ${limits.timeLimit} on this service; lower it, and then go on from the result`;
  throw new BracketError('too-large', reason, { path: ['options', 'timeLimit'] });
}

/** The same whether defaults are spelled out or not, and however the instance was sent. */
export function hashRequest(contentHash: string, settings: Settings): string {
  const { algorithm, epsilon, timeLimit, seed, parameters, start } = settings;
  return sha256(
    JSON.stringify([contentHash, algorithm, epsilon, timeLimit, seed, parameters, start]),
  );
}
