import { expect, test } from 'vitest';
import { fromJsonLines, inScratchFolder, knapsack, toJsonLines } from './testing/bracket.ts';

const { env, run, start, write } = inScratchFolder();
write('small.json', JSON.stringify(knapsack));

async function serve(flags = '') {
  const service = start(`serve --port 0 --workers 1${flags}`);
  const banner = await service.printed(/Ctrl-C/);
  env.BRACKET_URL = /BRACKET_URL=(\S+)/.exec(banner)[1];
  return { ...service, banner, key: /BRACKET_KEY=(\S+)/.exec(banner)?.[1] };
}

test('what is submitted is solved, and is still there after a restart', async () => {
  const first = await serve(' --demo small.json');
  expect(first.banner).toMatch(/objective +13.5/);
  env.BRACKET_KEY = first.key;

  const input = toJsonLines({ ...knapsack, capacity: 6 }, { ...knapsack, capacity: 'x' }, knapsack);
  const submitted = await run('submit - --json', input);
  expect(submitted.status).toBe(2);
  expect(fromJsonLines(submitted.stdout)).toMatchObject([
    { status: 'optimal', objective: 9 },
    { error: { code: 'invalid-input', message: expect.stringContaining('line 2: capacity') } },
    { status: 'optimal', objective: 13.5 },
  ]);
  const statsOf = async (flags) =>
    JSON.parse((await run(`submit small.json --json${flags}`)).stdout).stats;
  expect(await statsOf('')).toHaveProperty('reusedFrom');
  expect(await statsOf(' --no-reuse')).not.toHaveProperty('reusedFrom');
  const saved = await run('instances create small.json --set capacity=11 --name plan --tag q1');
  expect(saved.stdout).toContain('(plan, version 1)');
  const { id } = JSON.parse((await run('runs submit plan --detach --json')).stdout);

  first.child.kill('SIGTERM');
  expect((await first.ended).status).toBe(0);
  env.BRACKET_KEY = '';
  const second = await serve(' --demo small.json');
  expect(second.key).toBe(first.key);
  env.BRACKET_KEY = first.key;

  expect((await run(`runs wait ${id}`)).stdout).toMatch(/objective +16\n[^]*Chosen items/);
  expect((await run('runs --tag q1')).stdout).toMatch(new RegExp(`\n${id} .* succeeded .* 16 `));
  expect((await run('instances get plan')).stdout).toContain(`16 (run ${id})`);

  env.BRACKET_KEY = 'a-key-that-this-service-never-made';
  expect(await run('instances')).toMatchObject({ status: 2, stderr: expect.stringMatching(/key/) });
  second.child.kill('SIGKILL');
  await second.ended;
  expect(await run('runs')).toMatchObject({ status: 1, stderr: expect.stringMatching(/reach/) });
}, 300_000);
