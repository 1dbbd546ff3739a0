import { makeRequest, Random, run } from '@bracket/core';
import { getProblem, problems, view } from '@bracket/engine';
import { readFileSync } from 'node:fs';
import sax from 'sax';
import { describe, expect, test } from 'vitest';
import { PALETTE } from './colours.ts';
import { drawComparison, drawPicture, drawProgress, toSvg } from './index.ts';

/** Throws unless it is well-formed XML with finite numbers. */
function parsed(drawing) {
  const svg = toSvg(drawing);
  const [tags, texts, parser] = [[], [], sax.parser(true)];
  parser.onerror = (error) => expect.fail(error.message);
  parser.ontext = (text) => texts.push(text);
  parser.onopentag = ({ name, attributes }) => {
    tags.push(name);
    if (name !== 'svg')
      expect(Object.values(attributes).join()).not.toMatch(/NaN|Infinity|undefined/);
  };
  parser.write(svg).close();
  return { svg, tags, texts };
}

function picturesOf(count, name) {
  const random = new Random(1);
  const things = (make) => Array.from({ length: count }, (_, at) => make(at));
  const group = (at) => `${name}${at % 20}`;
  const links = things((at) => ({
    id: at,
    from: at,
    to: random.integer(0, at),
    group: at % 3 ? group(at) : undefined,
  }));
  const points = things((at) => [at, Math.sqrt(count - at)]);
  return {
    capacity: {
      kind: 'capacity',
      bars: [
        {
          label: name,
          capacity: 2 * count,
          parts: things((at) => ({ id: name, size: 1, group: group(at) })),
        },
      ],
    },
    'many bars': {
      kind: 'capacity',
      bars: things((at) => ({ label: name, capacity: at, parts: [] })),
    },
    'a network': {
      kind: 'network',
      directed: true,
      nodes: things(() => ({ id: name, role: 'terminal' })),
      links,
    },
    'a map': {
      kind: 'network',
      directed: false,
      nodes: things(() => ({ id: name, x: random.next(), y: random.next() })),
      links,
    },
    gantt: {
      kind: 'gantt',
      spans: things((at) => ({ label: name + at, start: at, end: at + 1, group: group(0) })),
    },
    front: { kind: 'front', axes: [name, name], series: [{ label: name, points }] },
    policy: { kind: 'policy', axes: [name, name], series: [{ label: name, points }] },
  };
}

describe.each(Object.keys(picturesOf(0, '')))('%s', (kind) => {
  test("keeps the user's text as text", () => {
    const { tags, texts } = parsed(drawPicture(picturesOf(3, '<a b="">&\0')[kind]));
    expect(tags).not.toContain('a');
    expect(texts.join()).toContain('<a b="">&');
  });

  test.each([0, 1])('is drawn with %i things', (count) => {
    expect(parsed(drawPicture(picturesOf(count, 'x')[kind])).tags[0]).toBe('svg');
  });

  test("fits a phone's width without shrinking its text", () => {
    const { attributes, children } = drawPicture(
      picturesOf(100, 'a long name '.repeat(5))[kind],
      340,
    );
    expect(attributes.width).toBe(340);
    const places = children.flatMap(({ attributes: { x, cx, x2, width = 0 } }) =>
      [x + width, cx, x2].filter(Number.isFinite),
    );
    expect(places.filter((place) => place < 0 || place > 340)).toEqual([]);
  });

  test('stays small with 100,000 things', () => {
    const { svg, tags } = parsed(drawPicture(picturesOf(100_000, 'x')[kind]));
    expect(tags.length).toBeLessThan(7000);
    expect(svg.length).toBeLessThan(1.5e6);
  });
});

async function drawExample(id) {
  const instance = JSON.parse(
    readFileSync(new URL(`../../../examples/${id}.json`, import.meta.url), 'utf8'),
  );
  const { solution } = await run(makeRequest(getProblem(id), instance, {}));
  return drawPicture(view(instance, solution).picture);
}

test.each(problems.map(({ id }) => id))('%s draws its example', async (id) => {
  expect(parsed(await drawExample(id)).tags).toContain('title');
});

test.each(['incremental-spanning-tree', 'incremental-multicommodity'])(
  '%s gives each period a colour, and what it does not build none',
  async (id) => {
    const paths = (await drawExample(id)).children.filter(({ tag }) => tag === 'path');
    for (const { attributes, children } of paths) {
      const period = /, period (\d)$/.exec(children[0].children[0])?.[1] ?? 0;
      expect(PALETTE.indexOf(attributes.stroke)).toBe(period - 1);
    }
    expect(paths.map(({ attributes }) => attributes.stroke)).toContain(PALETTE[2]);
  },
);

test("periods have whole ticks, and the legend has each curve's dashes", () => {
  const points = [0, 1, 2].map((period) => [period, 100 * period]);
  const series = ['stock', 'made'].map((label) => ({ label, points }));
  const drawing = drawPicture({ kind: 'policy', axes: ['period', 'units'], series });
  expect(parsed(drawing).texts).toContain('1');
  expect(parsed(drawing).texts).not.toContain('0.5');
  const dashed = drawing.children.filter(({ attributes }) => attributes['stroke-dasharray']);
  expect(dashed.map(({ tag }) => tag)).toEqual(['path', 'line']);
  expect(dashed[1].attributes.stroke).toBe(dashed[0].attributes.stroke);
});

test("of two names that would cover each other, the terminal's is written", () => {
  const nodes = [
    { id: 'junction', x: 0, y: 0 },
    { id: 'school', x: 1, y: 0, role: 'terminal' },
    { id: 'farm', x: 100, y: 0 },
  ];
  const { children } = drawPicture({ kind: 'network', directed: false, nodes, links: [] });
  const names = children.filter(({ tag }) => tag === 'text').map((label) => label.children[0]);
  expect(names).toEqual(['school', 'farm', 'terminal']);
});

test('a large network with nothing built still shows what the plan holds', () => {
  const nodes = Array.from({ length: 1000 }, (_, id) => ({ id: `n${id}` }));
  nodes[7].group = 'connected';
  const { texts } = parsed(drawPicture({ kind: 'network', directed: false, nodes, links: [] }));
  expect(texts).toContain('n7, connected');
});

test('a long curve that goes up and down is drawn by its means, and says so', () => {
  const points = Array.from({ length: 100_000 }, (_, at) => [at, at % 2 ? 1000 : 0]);
  const series = [{ label: 'stock', points }];
  const drawing = drawPicture({ kind: 'policy', axes: ['period', 'units'], series });
  const { d } = drawing.children.find(({ tag }) => tag === 'path').attributes;
  expect(new Set(d.match(/ [\d.]+/g)).size).toBe(1);
  expect(parsed(drawing).texts.join()).toContain('averaged');
});

test('a trivial first bound does not flatten the curve of the gap', () => {
  const steps = [
    [0, 0, 1e6],
    [0.2, 90, 110],
    [10, 99, 101],
  ].map(([seconds, objective, bound]) => ({ seconds, objective, bound }));
  const { texts } = parsed(drawProgress(steps));
  expect(texts).toEqual(expect.arrayContaining(['95', '105', expect.stringMatching(/left out/)]));
  expect(parsed(drawProgress(steps.slice(1))).texts.join()).not.toContain('left out');
});

test('progress and comparisons leave out what is not known yet', () => {
  const history = [
    { seconds: 0, objective: null, bound: 9, gap: null },
    { seconds: 2, objective: 7, bound: 8, gap: 0.125 },
  ];
  expect(parsed(drawProgress(history)).texts).toContain('objective: seconds 2, value 7');
  const sets = [{ label: 'a', meanGap: 0.12, meanSeconds: null }];
  expect(parsed(drawComparison(sets)).texts).toEqual(expect.arrayContaining(['12%', 'none yet']));
});
