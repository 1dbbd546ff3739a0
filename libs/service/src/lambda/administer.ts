import type { CloudFormationCustomResourceEvent as DeployEvent } from 'aws-lambda';
import { newSecret, replaceOperator } from '../access/secrets.ts';
import { log } from './log.ts';
import { openCatalog } from './open-catalog.ts';
import { prepareCatalog } from './prepare-catalog.ts';

const RESET = 'reset-operator';

/**
 * What is done to the catalog without a key: by CloudFormation at each deployment, and by whoever
 * may invoke the function. Only that caller sees a new key.
 */
export async function administer(
  event: DeployEvent | { command?: unknown },
): Promise<{ key: string } | undefined> {
  if ('RequestType' in event) {
    await prepareCatalog(event);
    return undefined;
  }
  if (event.command !== RESET) throw new Error(`The payload must be {"command": "${RESET}"}.`);
  const [catalog, key] = [await openCatalog(), newSecret()];
  await replaceOperator({ catalog }, key).finally(() => catalog.close());
  log({ level: 'warn', message: "Replaced the operator's keys with a new one." });
  return { key };
}
