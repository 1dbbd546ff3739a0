import { describe, expect, test } from 'vitest';
import { outcomeOf, readingsOf } from '../testing/read-files.ts';
import { formatSheets } from '../writers/tables.ts';
import { chooseProblem } from './choose-problem.ts';

const options = { problem: 'knapsack', set: { capacity: 2000 } };
const items = [
  { id: '007', profit: 1234.5, weight: 1500 },
  { id: 'Café', profit: 0.07, weight: 20 },
  { id: 12, profit: 3, weight: 0 },
];
const knapsack = { problem: 'knapsack', capacity: 2000, items };
const clean = 'id,profit,weight\n007,1234.5,1500\nCafé,0.07,20\n12,3,0\n';
const read = (content, more = {}) => outcomeOf({ 'f.csv': content }, { ...options, ...more });
const workbook = (sheets) =>
  formatSheets(
    Object.entries(sheets).map(([title, [columns, ...rows]]) => ({ title, columns, rows })),
    '.xlsx',
  );

describe('a table as people save it', () => {
  test.each(
    Object.entries({
      clean,
      'a byte-order mark': `\uFEFF${clean}`,
      'UTF-16 and tabs': Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le'),
      'Windows-1252 and euros': Buffer.from(
        'id;profit;weight\n007;1.234,50 \x80;1.500\nCaf\xe9;0,07 \x80;20\n12;3 \x80;0\n',
        'latin1',
      ),
      CRLF: clean.replaceAll('\n', '\r\n'),
      'CR, and none at the end': clean.trim().replaceAll('\n', '\r'),
      'a declared separator': `sep=|\n${clean.replaceAll(',', '|')}`,
      'dollars, thousands and a percentage':
        'id,profit,weight\n007,"$1,234.50","1,500"\nCafé,7%,20\n12,USD 3,0\n',
      'spaces and apostrophes in numbers':
        "id;profit;weight\n007;1\u202f234,5;1'500\nCafé;7 %;2E+01\n12; 3 ;0\n",
      'headers in any case, with units': clean.replace(
        'id,profit,weight',
        ' ID ,PROFIT (€),Weight [kg]',
      ),
      'another order': 'weight,id,profit\n1500,="007",1234.5\n20,Café,0.07\n0,12,3\n',
      'names for ids': clean.replace('id', 'Name'),
      'titles and empty rows': `Projects, 2027\n\n,,\n${clean.replace('12,', '\n,,\n12,')}\n\n`,
      'empty columns': clean.replace(/^(?=.)/gm, ',').replaceAll('\n', ',,\n'),
      'a row of units': clean.replace('\n', '\n,€,[kg]\n'),
      'a totals row': `${clean}Total,1237.57,1520\n`,
      'totals with no label, and a note': `${clean},1237.57,1520\n\nSource: the finance team\n`,
      'a subtotal and a repeated header': clean.replace(
        '12,',
        'Subtotal,1234.57,1520\nid,profit,weight\n12,',
      ),
    }),
  )('%s', async (_, content) => expect(await read(content)).toEqual(knapsack));

  test('a value above the header is a setting', async () => {
    expect(await read(`Capacity,2000\n\n${clean}`, { set: {} })).toEqual(knapsack);
  });

  test("planners' words serve for headers, and a note says so", async () => {
    const content = clean.replace('id,profit,weight', 'Project,Value,Cost (€)');
    const [{ instance, notes }] = await readingsOf({ 'f.csv': content }, options);
    expect(instance).toEqual(knapsack);
    expect(notes).toEqual(['"Value" is read as the profit', '"Cost (€)" is read as the weight']);
  });

  test('--set takes a value as a cell would hold it, but does not guess', async () => {
    expect(await read(clean, { set: { Capacity: '€ 2,000.00' } })).toEqual(knapsack);
    expect(await read(clean, { set: { capacity: '2,000' } })).toContain(
      '--set capacity: "2,000" may be 2000 or 2',
    );
    const tree = { problem: 'steiner-tree', set: { terminals: 'a, 7' } };
    expect((await read('from,to,cost\na,7,1\n', tree)).terminals).toEqual(['a', 7]);
  });

  test('a table in Markdown is read', async () => {
    expect(
      await read('| Name | Profit | Weight |\n|---|---:|:--|\n| a | 1.5 | 2 |\n'),
    ).toMatchObject({
      items: [{ id: 'a', profit: 1.5, weight: 2 }],
    });
  });

  test('in a form, a cure names its field and no flag', async () => {
    const labels = { set: 'Values', decimalMark: 'Decimal mark', problem: 'Problem' };
    expect(await read(clean, { labels, set: {} })).toContain('give capacity=VALUE under "Values"');
    expect(await read(clean, { labels, set: { capacity: '2,000' } })).toBe(
      'f.csv: capacity under "Values": "2,000" may be 2000 or 2; settle it with dot or comma under "Decimal mark"',
    );
    expect(await read('a,b\n1,2\n', { labels, problem: undefined })).toContain(
      'the field "Problem"',
    );
  });

  test('--set takes 2.000 for 2 only beside a table with decimal dots', async () => {
    const dotted = { set: { capacity: '2.000' } };
    const german = clean.replaceAll(',', ';').replaceAll('.', ',');
    expect((await read(clean, dotted)).capacity).toBe(2);
    expect((await read(clean.replaceAll(',', ';'), dotted)).capacity).toBe(2);
    expect(await read(german, dotted)).toContain('--set capacity: "2.000" may be 2 or 2000');
    expect(await read(german, { ...dotted, decimalMark: 'comma' })).toEqual(knapsack);
  });

  test('--column maps headers, and unused columns are named once', async () => {
    const content =
      'Project,Gain,Cost,weight,Owner\n007,1234.5,1500,9,a\nCafé,0.07,20,9,b\n12,3,0,9,c\n';
    const column = { id: 'project', profit: 'Gain', 'items.weight': 'Cost' };
    const [{ instance, notes }] = await readingsOf({ 'f.csv': content }, { ...options, column });
    expect([instance, notes]).toEqual([knapsack, ['columns not used: "weight", "Owner"']]);
  });

  test.each([
    ['dot', 1234],
    ['comma', 1.234],
  ])('--decimal-mark %s settles 1,234', async (decimalMark, profit) => {
    expect((await read('profit;weight\n1,234;5\n', { decimalMark })).items).toEqual([
      { profit, weight: 5 },
    ]);
  });

  test('an empty cell that takes a default is reported', async () => {
    const files = { 'nodes.csv': 'id,prize\na,4\nb,\n', 'edges.csv': 'from,to,cost\na,b,1\n' };
    const [{ notes }] = await readingsOf(files, { problem: 'prize-collecting-steiner-tree' });
    expect(notes.join()).toMatch(/nodes.csv: 1 empty cell under "prize"/);
  });
});

describe('a fault is named by its cell', () => {
  test.each([
    [
      'profit;weight\n1,234;5\n',
      'f.csv: row 2, column A ("profit"): "1,234" may be 1234 or 1.234; settle it with --decimal-mark',
    ],
    ['profit\tweight\n1.234\t5\n', '"1.234" may be 1.234 or 1234'],
    ['id,profit,weight\na,1,2\nb,,3\n', 'row 3, column B ("profit"): is empty'],
    [
      'id,profit,weight\na,n/a,2\n',
      'row 2, column B ("profit"): must be a number such as 12 or 0.5, not "n/a"',
    ],
    ['id,profit,weight\na,1,(2)\n', 'row 2, column C ("weight"): must be at least 0, not -2'],
    [
      'id,profit,weight\na,1,2\n\nb,1,2\na,1,2\n',
      'row 5, column A ("id"): "a" is also the id of row 2',
    ],
    [
      'id,profit,wieght\na,1,2\n',
      'row 1: the items have no column "weight"; did you mean "weight" by "wieght"?',
    ],
    ['id,profit,mass\na,1,2\n', 'name another with --column weight=HEADER (there is "mass")'],
    ['id,profit,cost,size\na,1,2,3\n', '--column weight=HEADER (there is "cost", "size")'],
    ['gain,outlay\n1,2\n', 'columns profit, weight, or name yours with --column'],
    ['profit,weight\nn/a,n/a\n1,2\n', 'row 2, column A ("profit"): must be a number'],
    ['id,profit,weight\na,-,-\nb,1,2\n', 'row 2, column B ("profit"): must be a number'],
    ['id,profit,weight\na,1,2-\n', 'must be at least 0, not -2'],
    ['// budget\n{"capacity": 5,\n"items": []}', 'not valid JSON'],
    ['id,profit,weight\na,1,5,2\n', 'row 2: has more cells than the header'],
    ['profit,weight,Weight\n1,2,3\n', '"weight" and "Weight" give the same field'],
    ['id,profit,weight\na,1,2\nb,1,2\nTotal,7,9\n', 'row 4: is called a total, but is not the sum'],
    ['id,profit,weight\n"a,1,2\nb,1,2\n', 'row 2: a quotation mark is not closed'],
    ['profit,weight\n12345678901234567891,2\n', 'has too many digits'],
    ['id,profit,weight\na\0,1,2\n', 'it holds zero bytes'],
    [
      Buffer.from('id,profit,weight\n\xc3\xa9,1,2\n\xe9,1,2\n', 'latin1'),
      'line 3: the text is not UTF-8',
    ],
  ])('%j', async (content, message) => expect(await read(content)).toContain(message));

  test('a missing value, table or header names its cure', async () => {
    expect(await read(clean, { set: {} })).toContain(
      'capacity is missing; give --set capacity=VALUE',
    );
    expect(await read(clean, { column: { weight: 'wait' } })).toContain(
      'there is no column "wait"',
    );
    expect(await read('from,to,cost\na,b,1\n', { problem: 'steiner-tree', set: {} })).toContain(
      'there is no table "terminals"',
    );
  });

  test('a missing table that needs no one column is given with all that it may have', async () => {
    expect(await read('id,profit\na,1\n', { problem: 'convex-quadratic-packing' })).toContain(
      'there is no table "resources"; add a sheet or a file with the columns id, coefficient,',
    );
  });

  test('an unknown node is named with its file and row', async () => {
    const files = {
      'nodes.csv': 'id,terminal\na,x\nb,\n',
      'edges.csv': 'from,to,cost\na,b,1\na,c,1\n',
    };
    expect(await outcomeOf(files, {})).toContain(
      'edges.csv, row 3, column B ("to"): "c" is not in nodes',
    );
  });
});

describe('without --problem', () => {
  const guess = (content, set = { capacity: 5 }) => outcomeOf({ 'f.csv': content }, { set });

  test.each([
    ['Name,Profit,Cost,Owner\na,1,2,b\n', 'knapsack'],
    ['id,profit,weight,year\na,1,2,2027\n', 'knapsack'],
    ['id,weight,owner\na,2,b\n', 'subset-sum'],
  ])('%j is a %s', async (content, problem) => {
    expect(await guess(content)).toMatchObject({ problem });
  });

  test('numbers under an unknown header do not lead to a problem that can do without them', async () => {
    expect(await guess('id,Proft,weight\na,1,2\n')).toContain('did you mean "profit" by "Proft"?');
    expect(await guess('id,profit,Outlay\na,1,2\n')).toContain('no column "weight"');
    const network = (edges) =>
      outcomeOf({ 'nodes.csv': 'id,terminal\na,x\nb,x\n', 'edges.csv': edges }, {});
    expect(await network('from,to,km\na,b,1\n')).toContain('--column cost=HEADER (there is "km")');
    expect(await network('from,to\na,b\n')).toContain('fit no problem');
  });

  test('the header of a short table is not a name with its value', async () => {
    for (const header of ['Name,Profit,Outlay', 'Name,Outlay,Profit']) {
      const message = await guess(`${header}\na,1,2\nb,3,4\n`);
      expect(message).toContain('no column "weight"');
      expect(message).toContain('read as knapsack');
    }
  });

  test('the rows are passed over once, not once for each problem', () => {
    const body = Array.from({ length: 20_000 }, (_, at) => [`p${at}`, '1', '2']);
    let reads = 0;
    const rows = new Proxy([['Name', 'Profit', 'Weight'], ...body], {
      get: (own, key) => ((reads += Number(key === '19000')), own[key]),
    });
    expect(chooseProblem([{ name: 'f', place: '', rows }], {}).problem.id).toBe('knapsack');
    expect(reads).toBe(1);
  });

  test('a misspelt --set gets its cure', async () => {
    expect(await guess(clean, { capacty: 5 })).toContain('did you mean "capacity"?');
  });
});

describe('several tables', () => {
  const edges = [
    ['From', 'To', 'Cost'],
    ['a', 'b', 1.5],
    ['b', 7, 2],
  ];
  const tree = {
    problem: 'steiner-tree',
    edges: [
      { from: 'a', to: 'b', cost: 1.5 },
      { from: 'b', to: 7, cost: 2 },
    ],
    terminals: ['a', 7],
  };

  test('a workbook needs no flag, and a column can mark the terminals', async () => {
    const file = await workbook({
      Sites: [
        ['Name', 'Terminal'],
        ['a', true],
        ['b', null],
        [7, 'yes'],
      ],
      Links: edges,
      Memo: [['Ask Finance']],
    });
    const [{ instance, notes }] = await readingsOf({ 'network.xlsx': file }, {});
    expect(instance).toEqual({ ...tree, nodes: [{ id: 'a' }, { id: 'b' }, { id: 7 }] });
    expect(notes).toEqual([
      expect.stringMatching(/^read as steiner-tree/),
      'not used: sheet "Memo"',
    ]);
  });

  test('files make up one instance, until a table comes again', async () => {
    const files = {
      'e.csv': edges.join('\n'),
      'terminals.csv': 'id\na\n7\n',
      'settings.csv': 'problem,steiner-tree\n',
    };
    expect(await outcomeOf(files, {})).toEqual(tree);
    expect(
      await readingsOf({ 'a.csv': clean, 'b.csv': 'id,profit,weight\na,,1\n' }, options),
    ).toMatchObject([
      { label: 'a.csv', instance: knapsack },
      { error: { message: expect.stringMatching(/^b.csv: row 2/) } },
    ]);
  });

  test('values by period go in numbered columns, which may be years', async () => {
    const settings = { problem: 'generalized-incremental-knapsack' };
    const withItems = (own, periods = 'period,capacity\n1,4\n2,9\n') =>
      outcomeOf({ 'items.csv': own, 'periods.csv': periods }, settings);
    expect((await withItems('weight,Profit 2028,profit_2027\n3,5,4\n')).items).toEqual([
      { weight: 3, profits: [4, 5] },
    ]);
    expect(await withItems('weight,profits 1,profits 2\n3,,4\n')).toContain(
      'row 2, column B ("profits 1"): is empty',
    );
    expect(await withItems('weight,profits 1,profits 999999999\n3,1,4\n')).toContain(
      'has no number 999999998 before it',
    );
    expect(
      await withItems('weight,profits 1,profits 2\n3,1,4\n', 'period,capacity\n2,4\n1,9\n'),
    ).toContain('row 3: number 1 follows 2');
  });

  test('single values may stand in a row, and a misspelt one is refused', async () => {
    const sheets = {
      items: [
        ['profit', 'weight'],
        [1, 2],
      ],
    };
    const across = await workbook({
      ...sheets,
      Values: [
        ['Problem', 'Capacity'],
        ['unbounded-knapsack', 5],
      ],
    });
    expect(await outcomeOf({ f: across }, {})).toMatchObject({
      problem: 'unbounded-knapsack',
      capacity: 5,
    });
    const misspelt = await workbook({
      ...sheets,
      settings: [
        ['field', 'value'],
        ['capacty', 5],
      ],
    });
    expect(await outcomeOf({ f: misspelt }, options)).toContain(
      'sheet "settings", row 2: unknown field "capacty"; did you mean "capacity"?',
    );
  });
});
