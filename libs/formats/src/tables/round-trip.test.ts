import { makeRequest, parse, run } from '@bracket/core';
import { generate, getProblem, problems } from '@bracket/engine';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseXlsx } from '../sheets/xlsx-in.ts';
import { outcomeOf, readingsOf } from '../testing/read-files.ts';
import { writerFor } from '../writers/index.ts';
import { formatSheets, workbookOf } from '../writers/tables.ts';
import { sheetsOf } from './flatten.ts';
import { fromSaved } from './user-columns.ts';

const exampleOf = (id) =>
  JSON.parse(readFileSync(new URL(`../../../../examples/${id}.json`, import.meta.url), 'utf8'));

describe.each(problems.map(({ id }) => id))('%s', (id) => {
  const problem = getProblem(id);
  const instances = [
    exampleOf(id),
    ...Object.keys(problem.families)
      .slice(0, 2)
      .map((family) => generate(id, { family })),
  ];
  const checked = (instance) =>
    typeof instance === 'string' ? instance : parse(problem.instance, instance);

  test('comes back the same from a workbook', async () => {
    for (const instance of instances) {
      expect(checked(await outcomeOf({ f: await workbookOf(instance) }, {}))).toEqual(
        checked(instance),
      );
    }
  });

  test('comes back the same from CSV files', async () => {
    const sheets = sheetsOf(instances[0]).slice(0, -1);
    const files = await Promise.all(
      sheets.map(async (sheet) => [`${sheet.title}.csv`, await formatSheets([sheet], '.csv')]),
    );
    expect(checked(await outcomeOf(Object.fromEntries(files), {}))).toEqual(checked(instances[0]));
  });
});

describe('a plan as tables', () => {
  const table = 'Project,Gain,weight,Owner\n=cmd(),9,6,@north\n007,7,4,12\n-x,1,9,z\n';
  const options = {
    problem: 'knapsack',
    set: { capacity: 10 },
    column: { id: 'Project', profit: 'Gain' },
  };
  const answer = async () => {
    const [reading] = await readingsOf({ 'f.csv': table }, options);
    return {
      ...reading,
      result: await run(makeRequest(getProblem('knapsack'), reading.instance, {})),
    };
  };

  test("has the user's ids, headers and other columns, and no formula", async () => {
    const csv = await writerFor('plan.csv').write([await answer()]);
    expect(csv).toBe("Project,Gain,weight,Owner\r\n'=cmd(),9,6,'@north\r\n007,7,4,12\r\n");
    expect((await outcomeOf({ 'plan.csv': csv }, options)).items[0].id).toBe('=cmd()');
    const [plan, result] = await parseXlsx(await writerFor('plan.xlsx').write([await answer()]));
    expect(plan.rows.slice(1)).toEqual([
      ['=cmd()', 9, 6, '@north'],
      ['007', 7, 4, 12],
    ]);
    expect(result.rows[1].slice(2, 5)).toEqual(['optimal', 16, 16]);
  });

  test("keeps the user's price beside the plan's total of the same name", async () => {
    const [{ instance, userColumns }] = await readingsOf(
      {
        'nodes.csv': 'id,x,y,demand\nhub,0,0,0\na,3,4,1\n',
        'cables.csv': 'id,capacity,Cost\nthin,2,7\n',
      },
      { problem: 'multilevel-capacitated-tree', set: { root: 'hub' } },
    );
    const result = await run(makeRequest(getProblem(instance.problem), instance, {}));
    const csv = await writerFor('plan.csv').write([{ instance, userColumns, result }]);
    expect(csv).toMatch(/^id,capacity,pieces,length,cost,Cost \(given\)\r\nthin,2,1,5,35,7\r\n/);
  });

  test('has them also from JSON, in which the service keeps them', async () => {
    const own = await answer();
    const write = (json) =>
      writerFor('plan.csv').write([{ ...own, ...fromSaved({ ...own, userColumns: json }) }]);
    expect(await write(JSON.parse(JSON.stringify(own.userColumns)))).toMatch(/Owner[^]*@north/);
    expect(await write([{ table: 'items' }])).toMatch(/^id,profit,weight\r/);
  });

  test('tells several instances apart, and keeps their errors', async () => {
    const failure = { error: { code: 'invalid-input', message: 'no good' } };
    const csv = await writerFor('plan.csv').write([await answer(), failure, await answer()]);
    expect(csv).toMatch(
      /^instance,Project,.*\r\n1,.*\r\n1,007.*\r\n3,.*\r\n3,007[^]*,error,.*no good/,
    );
  });
});
