// One file, so that the stack is synthesised once.
import { createHash } from 'node:crypto';
import { lacksPostgres } from '@bracket/catalog/testing';
import { createClient } from '@bracket/client';
import { verify } from '@bracket/engine';
import { bulky, small } from '@bracket/service/testing';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { logicalId, resolve } from './testing/assembly.ts';
import { startLocalCloud, synthesise } from './testing/local-cloud.ts';

let assembly, cloud, client, worker;

beforeAll(async () => (assembly = await synthesise()), 300_000);
afterAll(() => assembly?.remove());

const resource = (path) => assembly.resources[logicalId(assembly, path)];
const all = (type) =>
  Object.values(assembly.resources).filter(({ Type }) => Type === `AWS::${type}`);
const rightsOf = (name) =>
  resource(`Functions${name}RoleDefaultPolicy`).Properties.PolicyDocument.Statement;

describe('the template', () => {
  test('passes cdk-nag and validation without a finding', () => {
    expect(assembly.findings).toBe('');
  });

  test('keeps the data private, encrypted and safe from deletion', () => {
    expect([...all('EC2::InternetGateway'), ...all('EC2::NatGateway')]).toEqual([]);
    expect(resource('DatabaseCluster')).toMatchObject({
      DeletionPolicy: 'Retain',
      Properties: { StorageEncrypted: true, DeletionProtection: true, BackupRetentionPeriod: 14 },
    });
    const bucket = resource('BlobsBucket');
    expect(bucket.DeletionPolicy).toBe('Retain');
    expect(Object.values(bucket.Properties.PublicAccessBlockConfiguration)).toEqual(
      Array(4).fill(true),
    );
    expect(bucket.Properties.LifecycleConfiguration.Rules[0]).toMatchObject({
      Prefix: 'uploads/',
      ExpirationInDays: 1,
    });
    expect(resource('FunctionsApi').Properties.Environment.Variables.PGSSLMODE).toBe('verify-full');
  });

  test('serves the console and the API from one origin, under a strict policy', () => {
    const { CacheBehaviors, Origins } =
      resource('ConsoleDistribution').Properties.DistributionConfig;
    expect(CacheBehaviors.map(({ PathPattern }) => PathPattern)).toContain('/trpc/*');
    expect(JSON.stringify(Origins)).toContain(logicalId(assembly, 'GatewayApi'));
    expect(JSON.stringify(resource('ConsoleHeaders'))).toMatch(
      /default-src 'none'.*connect-src 'self' https:.*BlobsBucket/,
    );
  });

  test('bounds the load by what the database holds', () => {
    const [{ Properties: source }] = all('Lambda::EventSourceMapping');
    const { Environment, ReservedConcurrentExecutions } = resource('FunctionsApi').Properties;
    const instances = ReservedConcurrentExecutions + source.ScalingConfig.MaximumConcurrency;
    const { max_connections } = all('RDS::DBParameterGroup')[0].Properties.Parameters;
    expect(instances * Environment.Variables.DATABASE_CONNECTIONS).toBeLessThan(
      Number(max_connections),
    );
    expect(source.FunctionResponseTypes).toEqual(['ReportBatchItemFailures']);
    expect(all('ApiGatewayV2::Stage')[0].Properties.DefaultRouteSettings.ThrottlingRateLimit).toBe(
      200,
    );
  });

  test('migrates before new code runs, and watches what can go wrong', () => {
    for (const name of ['Api', 'Solve', 'Tick']) {
      expect(resource(`Functions${name}`).DependsOn).toContain(
        logicalId(assembly, 'FunctionsCatalog'),
      );
    }
    expect(all('CloudWatch::Alarm').map(({ Properties }) => Properties.MetricName)).toEqual(
      expect.arrayContaining([
        'ApproximateNumberOfMessagesVisible',
        'ApproximateAgeOfOldestMessage',
        'Errors',
        '5xx',
      ]),
    );
  });
});

describe.skipIf(lacksPostgres)('the bundles', () => {
  beforeAll(async () => {
    cloud = await startLocalCloud(assembly);
    client = createClient({ url: cloud.url, key: cloud.key });
    worker = cloud.start('Solve');
  }, 300_000);
  afterAll(() => cloud?.stop());

  const acknowledged = [];
  const until = (check) => vi.waitFor(check, { timeout: 100_000, interval: 50 });
  const read = (id) => client.trpc.runs.get.query({ id });
  const logged = () => cloud.logLines.map((line) => JSON.parse(line));

  async function submit(instance, options?) {
    const { id } = await client.submit(instance, { reuse: false, ...options });
    acknowledged.push(id);
    return id;
  }

  async function expectSolved(id, instance, attempt = 1) {
    expect(await read(id)).toMatchObject({ state: 'succeeded', attempt });
    const result = await client.wait(id);
    expect(verify(instance, result)).toEqual({ valid: true, objective: result.objective });
    return result;
  }

  /** Its table has 10¹² cells. Even weights never fill an odd capacity, so no bound ends it early. */
  const weights = Array.from({ length: 100_000 }, (_, index) => 1000 + 2 * (index % 500));
  const endless = {
    problem: 'knapsack',
    capacity: 10_000_001,
    items: weights.map((weight) => ({ profit: weight, weight })),
  };
  const submitEndless = () => submit(endless, { algorithm: 'dp', timeLimit: 780 });

  /** Resolves once a new worker is solving the run, and has saved a solution. */
  async function startSolving(id) {
    const solver = cloud.start('Solve');
    const delivery = cloud.queue.deliver(solver);
    await until(async () =>
      expect(await read(id)).toMatchObject({
        state: 'running',
        objective: expect.any(Number),
        progress: expect.anything(),
      }),
    );
    return { solver, delivery };
  }

  /** Lets the next attempt at an endless run end at once. */
  async function finishEndless(id) {
    await cloud.ledger.pool.query(
      `update runs set options = '{"algorithm":"greedy"}' where id = $1`,
      [id],
    );
    await cloud.tick();
    await cloud.queue.deliver(worker);
  }

  afterEach(async () => {
    Object.assign(cloud.aws.outage, { s3: false, sqs: false, refusals: 0 });
    await cloud.queue.purge();
    expect(await cloud.ledger.audit(acknowledged.splice(0))).toEqual({ unended: 0, repeated: 0 });
  });

  test('deploy again without a second key, through a rollback, and report a failure', async () => {
    const { pool } = cloud.ledger;
    expect((await cloud.deploy('Update')).Status).toBe('SUCCESS');
    expect((await client.trpc.keys.list.query()).items).toMatchObject([{ operator: true }]);

    await pool.query(
      `insert into _prisma_migrations (id, checksum, migration_name) values ('x', '', '9999_newer')`,
    );
    expect((await cloud.deploy('Update')).Status).toBe('SUCCESS');
    expect(await cloud.deploy('Create')).toMatchObject({
      Status: 'FAILED',
      Reason: expect.stringContaining('9999_newer'),
    });
    await pool.query(`delete from _prisma_migrations where id = 'x'`);
  });

  test('replace a lost operator key, and show the new one to the caller alone', async () => {
    const migrate = cloud.start('Migrate');
    await expect(migrate.invoke({})).rejects.toThrow('reset-operator');
    const { key } = await migrate.invoke({ command: 'reset-operator' });
    await migrate.kill();
    expect((await cloud.deploy('Update')).Status).toBe('SUCCESS');
    await expect(client.trpc.teams.get.query()).rejects.toThrow('revoked');
    client = createClient({ url: cloud.url, key });
    expect((await client.trpc.teams.get.query()).caller.operator).toBe(true);
    expect(cloud.logLines.join()).not.toContain(key);
  });

  test('serve the health check and the OpenAPI document, and refuse what they must', async () => {
    expect(await (await fetch(`${cloud.url}/health`)).json()).toEqual({ status: 'ok' });
    expect((await (await fetch(`${cloud.url}/openapi.json`)).json()).openapi).toMatch(/^3/);
    expect((await fetch(`${cloud.url}/trpc/runs.list`)).status).toBe(401);
    const preflight = await fetch(`${cloud.url}/trpc/runs.list`, { method: 'OPTIONS' });
    expect(preflight.headers.get('access-control-allow-headers')).toContain('authorization');
    await expect(submit(small, { timeLimit: 781 })).rejects.toThrow('at most 780');
    await expect(client.trpc.runs.submit.mutate({ instance: bulky(4200) })).rejects.toThrow(
      'over 4 MB',
    );
  });

  test('solve a run, log it as JSON, and serve its repeat from the catalog', async () => {
    const id = await submit(small);
    expect(await cloud.queue.deliver(worker)).toEqual([]);
    expect((await expectSolved(id, small)).objective).toBe(10);
    await until(() =>
      expect(logged()).toContainEqual(expect.objectContaining({ level: 'INFO', runId: id })),
    );
    expect((await client.solve(small)).stats.reusedFrom).toBe(id);
  });

  test('solve with HiGHS', async () => {
    // Even sizes never reach an odd target, so the greedy opening leaves a gap for HiGHS to close.
    const items = [62, 48, 90, 34, 76, 58, 22, 84].map((size) => ({ min: size, max: size }));
    const instance = { problem: 'interval-subset-sum', capacity: 201, items };
    const ids = [await submit(instance, { algorithm: 'mip' }), await submit(instance)];
    await cloud.queue.deliver(worker);
    const [mip, auto] = await Promise.all(ids.map((id) => expectSolved(id, instance)));
    expect(mip).toMatchObject({ algorithm: 'mip', status: 'optimal', objective: auto.objective });
    expect(mip.stats.nodes).toBeGreaterThan(0);
  });

  test('carry a large instance, start and result through S3', async () => {
    const instance = bulky(17_000);
    const start = { items: instance.items.slice(0, 5000).map(({ id }) => id) };
    const id = await submit(instance, { start });
    await cloud.queue.deliver(worker);
    expect((await expectSolved(id, instance)).objective).toBe(17_000);
    expect((await read(id)).resultUrl).toContain(cloud.bucket);
    expect(await cloud.aws.listKeys(cloud.bucket, 'uploads/')).toEqual([]);
  });

  test('refuse an upload with another hash, and delete it once it is abandoned', async () => {
    const sha256 = createHash('sha256').update('right').digest('hex');
    const { uploadId, parts } = await client.trpc.instances.startUpload.mutate({ size: 5, sha256 });
    await fetch(parts[0].url, { method: 'PUT', body: 'wrong' });
    const finish = client.trpc.instances.finishUpload.mutate({ uploadId, problem: 'knapsack' });
    await expect(finish).rejects.toThrow('SHA-256');
    expect(await cloud.aws.listKeys(cloud.bucket, 'uploads/')).toHaveLength(1);
    await cloud.ledger.pool.query(`update uploads set expires_at = '2000-01-01'`);
    await cloud.tick();
    expect(await cloud.aws.listKeys(cloud.bucket, 'uploads/')).toEqual([]);
  });

  test('fail an invalid instance once, with its message', async () => {
    const id = await submit({ ...bulky(4200), capacity: -1 });
    expect(await cloud.queue.deliver(worker)).toEqual([]);
    await cloud.tick();
    expect(await cloud.queue.receive()).toEqual([]);
    expect(await read(id)).toMatchObject({
      state: 'failed',
      attempt: 1,
      error: { code: 'invalid-input', message: expect.stringMatching(/^capacity: /) },
    });
  });

  test('outlive a worker that is killed mid-solve', async () => {
    const id = await submitEndless();
    const { solver, delivery } = await startSolving(id);
    await solver.kill();
    expect(await delivery).toHaveLength(1);
    await cloud.ledger.expireLeases(solver.host);
    await finishEndless(id);
    await expectSolved(id, endless, 2);
  });

  test('let a stale worker that comes back change nothing', async () => {
    const id = await submitEndless();
    const { solver, delivery } = await startSolving(id);
    solver.freeze();
    await until(async () => {
      await cloud.ledger.expireLeases(solver.host);
      await finishEndless(id);
      await expectSolved(id, endless, 2);
    });
    const ended = await read(id);
    solver.thaw();
    expect(await delivery).toEqual([]);
    expect(await read(id)).toEqual(ended);
    await until(() =>
      expect(logged()).toContainEqual(
        expect.objectContaining({
          runId: id,
          attempt: 1,
          message: expect.stringContaining('no longer holds'),
        }),
      ),
    );
  });

  test('take no run that they lack the time for, and save their best before the deadline', async () => {
    const id = await submitEndless();
    await worker.invoke({ Records: [{ messageId: 'late', body: 'wake-up' }] }, 800);
    expect(await read(id)).toMatchObject({ state: 'queued', attempt: 0 });
    for (const state of ['queued', 'queued', 'succeeded']) {
      const { solver, delivery } = await startSolving(id);
      solver.leaveSeconds(29);
      expect(await delivery).toEqual([]);
      expect(await read(id)).toMatchObject({ state, objective: expect.any(Number) });
      await Promise.all([solver.kill(), cloud.tick()]);
    }
    expect((await expectSolved(id, endless, 3)).stats.stop).toBe('time');
  });

  test('make up for messages that are lost or never sent', async () => {
    const lost = await submit(small);
    await cloud.queue.purge();
    cloud.aws.outage.sqs = true;
    const unsent = await submit(small);
    cloud.aws.outage.sqs = false;
    expect(await cloud.queue.receive()).toEqual([]);
    await cloud.tick();
    await cloud.queue.deliver(worker);
    for (const id of [lost, unsent]) await expectSolved(id, small);
  });

  test('solve once for a message that is repeated', async () => {
    const id = await submit(small);
    const messages = await cloud.queue.receive();
    const rival = cloud.start('Solve');
    await rival.loaded;
    await Promise.all([worker, rival].map((each) => cloud.queue.deliver(each, messages)));
    await cloud.queue.deliver(worker, messages);
    await expectSolved(id, small);
  });

  test('send a poisoned message, and it alone, to the dead letters', async () => {
    await cloud.queue.send('{"poison');
    const id = await submit(small);
    for (const round of [1, 2, 3]) {
      expect(await cloud.queue.deliver(worker), `round ${round}`).toMatchObject([
        { Body: '{"poison' },
      ]);
    }
    expect(await cloud.queue.receive()).toEqual([]);
    expect(await cloud.deadLetters.receive()).toMatchObject([{ Body: '{"poison' }]);
    await expectSolved(id, small);
  });

  test('outlive a restart of Postgres', async () => {
    const id = await submitEndless();
    const { delivery } = await startSolving(id);
    let submitting;
    await cloud.postgres.restart(async () => {
      submitting = submit(small);
      if (process.env.TEST_DATABASE_URL) return;
      expect((await fetch(`${cloud.url}/health`)).status).toBe(503);
      await until(() =>
        expect(logged()).toContainEqual(
          expect.objectContaining({ runId: id, message: 'A heartbeat failed.' }),
        ),
      );
    });
    const next = await submitting;
    await client.trpc.runs.cancel.mutate({ id });
    expect(await delivery).toEqual([]);
    expect(await read(id)).toMatchObject({ state: 'cancelled', attempt: 1 });
    expect(verify(endless, await client.wait(id)).valid).toBe(true);
    await expectSolved(next, small);
  });

  test('outlive S3 failing for a while, during an upload and during a solve', async () => {
    const { outage } = cloud.aws;
    // More refusals than the SDK's own three tries.
    async function duringOutage(action) {
      Object.assign(outage, { s3: true, refusals: 0 });
      const outcome = action();
      await until(() => expect(outage.refusals).toBeGreaterThan(3));
      outage.s3 = false;
      return outcome;
    }
    const instance = bulky(4300);
    const id = await duringOutage(() => submit(instance));
    expect(await duringOutage(() => cloud.queue.deliver(worker))).toEqual([]);
    await expectSolved(id, instance);
  });

  test('answer with the best so far when a solver reaches its memory cap', async () => {
    const id = await submitEndless();
    await cloud.queue.deliver(cloud.start('Solve', { BRACKET_MEMORY_LIMIT: '32' }));
    expect((await expectSolved(id, endless)).stats.stop).toBe('memory');
  });

  test('fail a run whose worker is killed three times, as for lack of memory', async () => {
    const id = await submitEndless();
    for (const attempt of [1, 2, 3]) {
      const solver = cloud.start('Solve');
      const delivery = cloud.queue.deliver(solver);
      await until(async () => expect((await read(id)).attempt).toBe(attempt));
      await Promise.all([solver.kill(), delivery]);
      await cloud.ledger.expireLeases(solver.host);
      await cloud.tick();
    }
    expect((await read(id)).error.message).toMatch(/lost 3 times.*more memory/);
  });

  test('made no call, in all of the above, that their roles forbid', () => {
    const calls = cloud.aws.calls.filter(({ caller }) => caller.startsWith('test-'));
    const allows =
      ({ action, resource }) =>
      (statement) =>
        [statement.Action].flat().includes(action) &&
        [resolve(statement.Resource, cloud.valueOf)]
          .flat()
          .some(
            (pattern) =>
              action.startsWith('sqs:') || resource.startsWith(pattern.replace(/\*$/, '')),
          );
    const isAllowed = (call) => rightsOf(call.caller.replace('test-', '')).some(allows(call));
    expect(calls).not.toEqual([]);
    expect(calls.filter((call) => !isAllowed(call))).toEqual([]);
    expect(
      isAllowed({
        caller: 'test-Solve',
        action: 's3:PutObject',
        resource: `${cloud.bucket}/instances/a`,
      }),
    ).toBe(false);
  });
});
