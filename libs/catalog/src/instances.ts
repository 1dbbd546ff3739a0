import type { Catalog } from './catalog.ts';
import { type Content, insertContent } from './contents.ts';
import { Prisma } from './generated/client.ts';
import { newId, timeOf } from './ids.ts';
import { selectSubmitter, toSubmitter } from './keys.ts';
import { type ListFilter, pageQuery, sharedConditions, toPage } from './paging.ts';
import type { Instance, Key, Page } from './records.ts';
import { fromStored, ifPresent, toStored } from './stored-text.ts';

export interface NewInstance {
  problem: string;
  content: Content;
  /** Of one of the team's contents. */
  userColumnsSha256?: string;
  name?: string;
  tags?: string[];
}

export interface InstanceFilter extends ListFilter {
  name?: string;
  /** Lists the archived instances in place of the others. */
  archived?: boolean;
}

/**
 * Saves an instance as the next version of its name. Those without a name are held once for each
 * content. Saving again with the same `id` adds nothing.
 */
export async function saveInstance(
  catalog: Catalog,
  author: Key,
  instance: NewInstance,
  id = newId(),
): Promise<Instance> {
  const insert =
    instance.name === undefined
      ? upsertUnversioned(author, instance)
      : insertVersion(author, instance, id);
  // A round saves nothing only if another save took the id, or the version number, first.
  for (;;) {
    const rows = await catalog.prisma.$queryRaw<{ id: string }[]>`
      with content as (${insertContent(author.teamId, instance.content)}) ${insert}`;
    const saved = await findInstance(catalog, author.teamId, rows.at(0)?.id ?? id);
    if (saved) return saved;
  }
}

function insertVersion(author: Key, instance: NewInstance, id: string): Prisma.Sql {
  const { problem, content, userColumnsSha256 = '', tags = [] } = instance;
  const name = ifPresent(instance.name, toStored);
  return Prisma.sql`
    insert into instances (id, created_at, team_id, key_id, sha256, problem, name, tags, columns_sha256, version)
    select ${id}::uuid, ${timeOf(id)}::timestamptz,
      ${author.teamId}::uuid, ${author.id}::uuid, ${content.sha256}, ${problem},
      ${name}, ${tags.map(toStored)}::text[], ${userColumnsSha256}, coalesce(max(version), 0) + 1
    from instances where team_id = ${author.teamId} and name = ${name}
    on conflict do nothing
    returning id`;
}

/** A statement that gives the id of the team's one unversioned instance with this content and these columns. */
export function upsertUnversioned(
  author: Key,
  { problem, content, userColumnsSha256 = '', name, tags = [] }: NewInstance,
  source = Prisma.empty,
): Prisma.Sql {
  const id = newId();
  return Prisma.sql`
    insert into instances (id, created_at, team_id, key_id, sha256, problem, name, tags, columns_sha256)
    select ${id}::uuid, ${timeOf(id)}::timestamptz,
      ${author.teamId}::uuid, ${author.id}::uuid, ${content.sha256},
      ${problem}, ${ifPresent(name, toStored)}, ${tags.map(toStored)}::text[], ${userColumnsSha256} ${source}
    on conflict (team_id, sha256, problem, columns_sha256) where version is null do update set
      archived_at = null,
      tags = instances.tags || array(
        select tag from unnest(excluded.tags) tag where tag <> all(instances.tags))
    returning id`;
}

const include = { key: selectSubmitter, content: { select: { size: true } } } as const;

export async function findInstance(
  { prisma }: Catalog,
  teamId: string,
  id: string,
): Promise<Instance | undefined> {
  const row = await prisma.instance.findUnique({ where: { id, teamId }, include });
  return row ? toInstance(row) : undefined;
}

/** That version of the name, or else the newest one that is not archived. */
export async function findNamedInstance(
  { prisma }: Catalog,
  teamId: string,
  name: string,
  version?: number,
): Promise<Instance | undefined> {
  const which = version === undefined ? { version: { not: null }, archivedAt: null } : { version };
  const row = await prisma.instance.findFirst({
    where: { teamId, name: toStored(name), ...which },
    orderBy: { version: 'desc' },
    include,
  });
  return row ? toInstance(row) : undefined;
}

export async function listInstances(
  { prisma }: Catalog,
  teamId: string,
  filter: InstanceFilter,
): Promise<Page<Instance>> {
  const where = {
    ...sharedConditions(teamId, filter),
    name: ifPresent(filter.name, toStored) ?? undefined,
    tags: filter.tag === undefined ? undefined : { has: toStored(filter.tag) },
    archivedAt: filter.archived ? { not: null } : null,
  };
  const rows = await prisma.instance.findMany({ ...pageQuery(where, filter), include });
  return toPage(rows.map(toInstance), filter);
}

/** Takes an instance out of the lists. It can still be read, and its runs stay. */
export async function archiveInstance(
  catalog: Catalog,
  teamId: string,
  id: string,
): Promise<Instance | undefined> {
  await catalog.prisma.instance.updateMany({
    where: { id, teamId, archivedAt: null },
    data: { archivedAt: new Date() },
  });
  return findInstance(catalog, teamId, id);
}

function toInstance(row: Prisma.InstanceGetPayload<{ include: typeof include }>): Instance {
  return {
    id: row.id,
    problem: row.problem,
    name: ifPresent(row.name, fromStored),
    version: row.version,
    tags: row.tags.map(fromStored),
    sha256: row.sha256,
    userColumnsSha256: row.columnsSha256 || null,
    size: row.content.size,
    submitter: toSubmitter(row.key),
    createdAt: row.createdAt.toISOString(),
    archivedAt: row.archivedAt?.toISOString() ?? null,
  };
}
