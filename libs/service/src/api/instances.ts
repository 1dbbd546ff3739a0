import {
  archiveInstance,
  findBest,
  findContent,
  findInstance,
  findNamedInstance,
  type Instance,
  listInstances,
  saveInstance,
} from '@bracket/catalog';
import { BracketError } from '@bracket/core';
import { checkInstance, getProblem } from '@bracket/engine';
import * as z from 'zod';
import { blobKeys } from '../blob-keys.ts';
import { prepareInstance } from '../instances/content.ts';
import { finishUpload, startUpload } from '../instances/uploads.ts';
import { keepUserColumns } from '../instances/user-columns.ts';
import { downloadUrl } from './download-url.ts';
import { found } from './errors.ts';
import {
  byId,
  id,
  input,
  instanceJson,
  listFilter,
  name,
  optionalInput,
  sentColumns,
  tags,
} from './inputs.ts';
import { type Context, member, viewer } from './procedures.ts';

const labels = z.strictObject({ name: name.optional(), tags: tags.optional(), ...sentColumns });

const announcement = z.strictObject({
  size: z.int().positive(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/, { error: 'must be 64 lower-case hex digits' }),
});

const reference = z.strictObject({
  id: id.optional(),
  name: name.optional(),
  version: z.int32().positive().optional(),
});

const filter = listFilter.extend({ name: name.optional(), archived: z.boolean().optional() });

export const instancesRouter = {
  create: member
    .input(input(labels.extend({ instance: instanceJson })))
    .mutation(async ({ ctx: { service, caller }, input: { instance, name, tags, ...sent } }) => {
      checkInstance(instance);
      const prepared = await prepareInstance(service, caller.teamId, instance);
      return saveInstance(service.catalog, caller, {
        ...prepared,
        name: name ?? prepared.name,
        tags,
        userColumnsSha256: await keepUserColumns(service, caller.teamId, sent),
      });
    }),

  startUpload: member.input(input(announcement)).mutation(async ({ ctx, input }) => {
    const { parts, ...upload } = await startUpload(ctx.service, ctx.caller.teamId, input);
    return {
      ...upload,
      parts: parts.map((part) => ({ ...part, url: new URL(part.url, ctx.origin).href })),
    };
  }),

  finishUpload: member
    .input(input(labels.extend({ uploadId: id, problem: z.string() })))
    .mutation(
      async ({ ctx: { service, caller }, input: { uploadId, problem, name, tags, ...sent } }) =>
        finishUpload(service, caller, uploadId, {
          problem: getProblem(problem).id,
          name,
          tags,
          userColumnsSha256: await keepUserColumns(service, caller.teamId, sent),
        }),
    ),

  get: viewer.input(input(reference)).query(async ({ ctx, input }) => {
    const { catalog } = ctx.service;
    const { teamId } = ctx.caller;
    const instance = await lookUp(ctx, input);
    const content = await showContent(ctx, instance.sha256);
    const columns = await showContent(ctx, instance.userColumnsSha256);
    return {
      ...instance,
      best: await findBest(catalog, teamId, instance, getProblem(instance.problem).sense),
      instance: content.value as z.output<typeof instanceJson> | null,
      instanceUrl: content.url,
      userColumns: columns.value as unknown[] | null,
      userColumnsUrl: columns.url,
    };
  }),

  list: viewer
    .input(optionalInput(filter))
    .query(({ ctx, input }) => listInstances(ctx.service.catalog, ctx.caller.teamId, input)),

  archive: member.input(byId).mutation(async ({ ctx, input: { id } }) => {
    const archived = await archiveInstance(ctx.service.catalog, ctx.caller.teamId, id);
    return found(archived, 'instance', id);
  }),
};

/** A content itself, or for a large one where to get it. */
async function showContent(
  context: Context,
  sha256: string | null,
): Promise<{ value: unknown; url: string | null }> {
  if (sha256 === null) return { value: null, url: null };
  const { teamId } = context.caller;
  const json = (await findContent(context.service.catalog, teamId, sha256))?.json ?? null;
  return json === null
    ? { value: null, url: await downloadUrl(context, blobKeys.instance(teamId, sha256)) }
    : { value: JSON.parse(json), url: null };
}

async function lookUp(
  { service: { catalog }, caller: { teamId } }: Context,
  { id, name, version }: z.output<typeof reference>,
): Promise<Instance> {
  if (id !== undefined && name === undefined && version === undefined) {
    return found(await findInstance(catalog, teamId, id), 'instance', id);
  }
  if (id === undefined && name !== undefined) {
    const which = version === undefined ? 'instance' : `version ${version} of an instance`;
    const instance = await findNamedInstance(catalog, teamId, name, version);
    return found(instance, `${which} saved as`, JSON.stringify(name));
  }
  throw new BracketError('invalid-input', 'Give either id, or name and optionally version.');
}
