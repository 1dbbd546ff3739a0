import { createClient } from '@bracket/client';
import { generate } from '@bracket/engine';
import { workbookOf } from '@bracket/formats';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { accessibilityFaults, browserPath, startConsole } from './testing/browser.ts';

const isSkipped = !browserPath && !process.env.BRACKET_NEEDS_BROWSER;
if (isSkipped)
  process.stderr.write("The console's tests are skipped: no Chromium is on the PATH.\n");

const MARKUP = '<img src=x onerror=alert(1)>';

describe.skipIf(isSkipped)('the console', () => {
  let site, client, page, faults;

  beforeAll(async () => {
    site = await startConsole();
    client = createClient(site);
    ({ page, faults } = await site.open(site.link));
  }, 300_000);
  afterAll(() => site?.stop());
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  const go = (name) => page.getByRole('navigation').getByRole('link', { name }).click();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const choose = (name, content) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

  /** With SCREENSHOTS set to a folder, each page that is checked is also saved there. */
  async function sees(text, name, on = page) {
    await on.getByText(text).locator('visible=true').first().waitFor();
    if (!name) return;
    expect(await accessibilityFaults(on)).toEqual([]);
    if (process.env.SCREENSHOTS)
      await on.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  }

  async function downloaded(name) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
    return readFileSync(await download.path());
  }

  test('the printed link signs in, and leaves no key in the address', async () => {
    await sees('Which projects fit the budget', 'gallery');
    expect(page.url()).toBe(`${site.url}/#/`);
    expect((await fetch(site.url)).headers.get('content-security-policy')).toContain(
      "default-src 'none'",
    );
    await go('Runs');
    await sees('No runs yet', 'no-runs');
  });

  test('an example solves in one click, and its picture zooms and tells what is under the pointer', async () => {
    await go('Problems');
    await page.getByLabel('Search').fill('steiner-tree');
    await press('Solve example of steiner-tree');
    await sees('Point at a part', 'run');
    await sees('Proved best');
    await page.locator('.zoomable rect:has(title)').first().hover();
    expect(await page.locator('figcaption').textContent()).toContain('terminal');
    await press('Zoom in');
    expect(await page.locator('.zoomable svg').evaluate((svg) => svg.style.transform)).toContain(
      'scale(2)',
    );
  });

  test('a template, a gzipped file and GraphML are read', async () => {
    await go('Problems');
    const template = await downloaded('Template for knapsack');
    await go('New run');
    const graph =
      '<graphml><key id="w" attr.name="weight"/><key id="t" attr.name="terminal"/><graph><node id="a"><data key="t">1</data></node><edge source="a" target="a"><data key="w">1</data></edge></graph></graphml>';
    const large = await workbookOf(generate('knapsack', { parameters: { size: 9000 } }));
    for (const [name, content] of Object.entries({
      'a.xlsx': template,
      'b.gz': gzipSync('1 10\n9 6\n'),
      'c.graphml': graph,
      'd.xlsx': large,
    })) {
      await choose(name, content);
      await page.getByRole('heading', { name }).waitFor();
    }
    await sees('9,000 listed');
  });

  test("a spreadsheet's wrong cell is named, and once mended its plan has the user's text as text", async () => {
    await go('New run');
    const table = (profit) =>
      Buffer.from(
        `Name;Profit;Outlay;Owner\n${MARKUP};${profit};6;Caf\xe9\npump;7;5;b\n`,
        'latin1',
      );
    await choose('projects.csv', table('many'));
    await sees('name another with weight=HEADER under "Columns"');
    await page.getByLabel(/^capacity/).fill('10,0 €');
    expect(await page.getByLabel('Problem').inputValue()).toBe('knapsack');
    await page.getByLabel('Columns').fill('weight=Outlay');
    await sees('row 2, column B ("Profit"): must be a number', 'wrong-cell');
    await choose('projects.csv', table('9,5'));
    await page.getByLabel('Save under').fill(MARKUP);
    await page.getByLabel('Tags').fill('plans');
    await page.getByLabel('Algorithm').selectOption('fptas');
    await page.getByLabel('Parameters').fill('shortcat=false');
    await press('Solve');
    await sees('did you mean "shortcut"');
    await page.getByLabel('Parameters').fill('shortcut=false');
    await sees('column not used: "Owner"', 'new-run');
    await page.getByLabel('Tags').press('Enter');
    await page.getByRole('cell', { name: MARKUP }).waitFor();
    await page.reload();
    await page.getByRole('cell', { name: 'Café' }).waitFor();
    expect(await page.locator('img').count()).toBe(0);
    expect(String(await downloaded('CSV'))).toBe(
      `\uFEFFName,Profit,Outlay,Owner\r\n${MARKUP},9.5,6,Café\r\n`,
    );
    expect(String(await downloaded('Download Excel'))).toMatch(/^PK/);
    await page.getByRole('link', { name: 'instance', exact: true }).click();
    await sees('Versions', 'instance');
    await page.getByRole('link', { name: '9.5' }).first().waitFor();
  });

  test('a long run shows its gap, is cancelled with its plan, and goes on', async () => {
    const { id } = await client.submit(
      generate('incremental-knapsack', { parameters: { size: 1500, periods: 40 } }),
      { timeLimit: 300 },
    );
    await page.goto(`${site.url}/#/runs/${id}`);
    await sees('The gap over time', 'running');
    await press('Cancel, and keep the best plan');
    await sees('Keep improving', 'cancelled');
    await sees(/At most .*% from the best/);
    await page.reload();
    await sees('The gap over time');
    await press('Keep improving');
    await press('Cancel, and keep the best plan');
    await sees(/It was cancelled|Cancelled before/);
    const { options } = await client.trpc.runs.get.query({ id: page.url().split('/').at(-1) });
    expect(options.start).toEqual((await client.wait(id)).solution);
  });

  test('a batch is compared, and a schedule shows its next times', async () => {
    await go('Batches');
    await page.getByText('New batch').click();
    await page.getByLabel('with the tag').fill('plans');
    await page.getByLabel('Option sets').fill('exact\nfptas epsilon=0.2 shortcut=false');
    await press('Start the batch');
    await sees('2 of 2', 'batch');
    expect(String(await downloaded('CSV'))).toContain('fptas epsilon=0.2 shortcut=false,1,');
    await go('Schedules');
    await page.getByText('New schedule').click();
    await page.getByLabel('Name').fill('nightly');
    await page.getByLabel('with the tag').fill('plans');
    await page.getByLabel('When').fill('0 30 2 * * *');
    await press('Create the schedule');
    await sees('has six fields');
    await page.getByLabel('When').fill('30 2 * * *');
    await press('Create the schedule');
    await sees(/2:30/, 'schedules');
    await press('Pause');
    await sees('paused');
  });

  test('a list says that the service is away, and loads once it is back', async () => {
    await page.route('**/trpc/**', (route) => route.abort());
    await go('Instances');
    await sees('Cannot reach the service', 'away');
    await page.unroute('**/trpc/**');
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });

  test('a viewer, on a phone, sees nothing to press that changes anything, until the key is revoked', async () => {
    await go('Keys');
    await page.getByLabel('Name').fill('guest');
    await page.getByLabel('Role').selectOption('viewer');
    await press('Make a key');
    await sees('shown only this once', 'keys');
    const key = await page.locator('.secret').textContent();

    const [run] = (await client.trpc.runs.list.query({ state: 'cancelled' })).items.slice(-1);
    const { page: phone } = await site.open(`${site.url}/#/runs/${run.id}`, 375);
    await sees('Sign in', 'sign-in', phone);
    await phone.keyboard.press('Tab');
    await phone.keyboard.type(`${key}\n`);
    const pages = {
      [`runs/${run.id}`]: 'Zoom in',
      '': 'Template',
      runs: 'knapsack',
      instances: 'plans',
      batches: '2 of 2',
      schedules: 'nightly',
      keys: 'Nothing is here',
    };
    for (const [path, text] of Object.entries(pages)) {
      await phone.goto(`${site.url}/#/${path}`);
      await sees(text, `phone-${path.replace(/\/.*/, '-one')}`, phone);
      for (const svg of await phone.locator('.chart svg').all())
        expect(Number(await svg.getAttribute('width'))).toBeLessThan(375);
      const pressable = await phone.locator('button, summary, nav a').allTextContents();
      expect(
        pressable.filter((name) =>
          /New|Solve|Keys|Keep|Cancel|Pause|Resume|Delete|Run now/.test(name),
        ),
      ).toEqual([]);
    }
    await press('Revoke guest');
    await sees('revoked');
    await phone.reload();
    await sees('The key is unknown or revoked', undefined, phone);
  });
});
