import type { Client, Outputs } from '@bracket/client';
import type { InstanceOf, ProblemId } from '@bracket/engine';
import { ask } from './ask.ts';

export type SavedInstance = Outputs['instances']['get'];

/** What the client's types ask for. The service checks that a file's content really is one. */
export type Instance = InstanceOf<ProblemId>;

export const REFERENCE = "an instance's id, or the name that it was saved under";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function findInstance(
  client: Client,
  reference: string,
  version?: number,
): Promise<SavedInstance> {
  const which = UUID.test(reference) ? { id: reference } : { name: reference };
  return ask(client.trpc.instances.get.query({ ...which, version }));
}

/** Asks the service only for a name. */
export async function instanceIdOf(client: Client, reference: string): Promise<string> {
  return UUID.test(reference) ? reference : (await findInstance(client, reference)).id;
}
