import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { renderSummary } from '@tame/summary';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { programOf } from '../../packages/summary/src/testing/programs.ts';
import { SHOP } from '../../packages/summary/src/testing/shop.ts';
import { launchBrowser, skipBrowser } from '../support/browser.ts';
import { pkg } from '../support/raters.ts';

describe.skipIf(skipBrowser)('the Summary Page', () => {
  let browser;
  let folder;
  let shop;
  let page;
  let troubles;

  async function write(name, files) {
    const file = join(folder, name);
    writeFileSync(file, renderSummary(await programOf(files)));
    return pathToFileURL(file).href;
  }

  async function open(address = '', { url = shop, width = 1440 } = {}) {
    page = await browser.newPage({ viewport: { width, height: 900 } });
    troubles = [];
    page.on('pageerror', (error) => troubles.push(error.stack));
    page.on('console', (message) => troubles.push(message.text()));
    page.on('request', (request) => request.url().startsWith(url) || troubles.push(request.url()));
    await page.goto(`${url}#/${address}`);
  }

  const eventually = (read) => expect.poll(read, { timeout: 20_000 });
  const textOf = (selector) => eventually(() => page.locator(selector).first().textContent());
  const field = (label) => page.locator('#form .controls').getByLabel(label, { exact: true });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const rowsOf = (selector) =>
    eventually(() =>
      page.$$eval(`${selector} tbody tr`, (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent))),
    );
  const section = (title) => `section:has(> h2:text-is("${title}"))`;
  const pick = (within, files) =>
    page.setInputFiles(
      `${within} input[type=file]`,
      Object.entries(files).map(([name, text]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })),
    );
  const loadQuote = (quote) => pick('#form', { 'quote.json': JSON.stringify(quote) });

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'tame-summary-'));
    shop = await write('shop.html', SHOP);
    browser = await launchBrowser();
  });

  afterEach(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  test('rates the defaults, and again as the form is filled in', async () => {
    await open();
    await textOf('#outcome').toBe('Premium 225.00');
    await field('Floor area, index 0').fill('1000');
    await textOf('#outcome').toBe('Premium 2,025.00');
    await field('Roof, index 0').selectOption('Straw');
    await textOf('#outcome').toBe('Premium 6,025.00');
    await press('Reset');
    await textOf('#outcome').toBe('Premium 225.00');
    expect(await field('Floor area, index 0').inputValue()).toBe('100');
  });

  test('adds and removes elements and rows', async () => {
    await open('name/losses');
    await press('Add a row to Past losses');
    await page.keyboard.type('8');
    await press('Add to Past losses, row 0');
    await field('Past losses, row 0, index 0').fill('10');
    await field('Past losses, row 0, index 1').fill('30');
    await textOf('#outcome').toBe('Premium 245.00');
    await press('Remove index 0 of Past losses, row 0');
    await textOf('.figure b').toBe('[30]');
    await press('Remove row 0 of Past losses');
    await textOf('#outcome').toBe('Premium 225.00');
  });

  test('follows sections, and adds to and removes from all the vectors of one at once', async () => {
    const vector = (name, more = '') => `<param name="${name}" type="float" set="vector" desc="${name}" ${more} />`;
    const body = `<section title="Cars">${vector('worth', 'default="5"')}${vector('age')}</section>
      <section title="Drivers">${vector('points', 'default="0"')}</section>
      <yield><c:sum><c:sum of="worth" /><c:sum of="age" /><c:sum of="points" /></c:sum></yield>`;
    await open('', { url: await write('cars.html', { 'main.xml': pkg(body) }) });
    expect(await page.locator('#form :is(h3, .label)').allTextContents()).toEqual([
      'Cars',
      'worth',
      'age',
      'Drivers',
      'points',
    ]);
    await loadQuote({ worth: [1, 2], age: [10] });
    await press('Add to all of Cars');
    await press('Remove index 0 of all of Cars');
    const [download] = await Promise.all([page.waitForEvent('download'), press('Save')]);
    expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual({ worth: [2, 5], age: [0, 0] });
  });

  test('marks text that is not a number', async () => {
    await open();
    await field('Floor area, index 0').fill('1,000');
    await textOf('#outcome').toBe('Check the quote “1,000” is not a number');
    expect(await field('Floor area, index 0').getAttribute('aria-invalid')).toBe('true');
  });

  test('asks for a quote where the defaults alone would be declined', async () => {
    const url = await write('strict.html', {
      'main.xml': pkg(`<param name="area" type="float" desc="Floor area" />
        <classify as="empty" terminate="true" desc="No floor"><match on="area" value="FALSE" /></classify>
        <yield><c:value-of name="area" /></yield>`),
    });
    await open('', { url });
    await textOf('#outcome').toBe('Fill in the quote to see its premium');
    await field('Floor area').fill('0');
    await textOf('#outcome').toBe('Declined No floor');
  });

  test('fills the time from the clock until it is given', async () => {
    await open();
    await page.clock.setFixedTime(new Date(2031, 5, 15));
    await page.goto(`${shop}#/name/year`);
    await page.reload();
    await textOf('.figure b').toBe('2031');
    await field('This year').fill('1999');
    await textOf('.figure b').toBe('1999');
  });

  test('says why a quote is declined, and still shows its values', async () => {
    await open('results');
    await field('Floor area, index 0').fill('10000');
    await textOf('#outcome').toBe('Declined Too large to insure');
    await rowsOf(section('Values of interest')).toContainEqual(['premBuildings', 'Shop cover', '20000']);
    await page.locator('.value-panel a').click();
    await textOf('.criteria').toContain('The quote is declined if:Floor area is more than 9000');
  });

  test('lists the values of interest and the classes that matched', async () => {
    await open('results');
    await rowsOf(section('Values of interest')).toEqual([
      ['rateRoof', 'Shop cover', '[2]'],
      ['premEach', 'Shop cover', '[200]'],
      ['premBuildings', 'Shop cover', '200'],
      ['premLosses', 'Shop cover', '0'],
    ]);
    await rowsOf(section('Classes that matched')).toEqual([['building', 'A building is insured', '[yes]']]);
  });

  test('shows an equation in MathML, with each step at each index', async () => {
    await open('name/premBuildings');
    await loadQuote({ area: [10, 20], roof: [1, 2] });
    await rowsOf('.breakdown').toEqual([
      ['Sum over each index k', 'in all140'],
      ['Product of', '20', '120'],
      ['appliesk', 'yes', 'yes'],
      ['Ak Floor area', '10', '20'],
      ['rateRoofk', '2', '4'],
      ['First case that holds', '1', '1.5'],
      ['if exposedk', 'no', 'yes'],
      ['then 1.5 Fire load', '–', '1.5'],
      ['otherwise 1 No load', '1', '–'],
    ]);
    await rowsOf(section('Legend')).toContainEqual(['A', 'area', 'Floor area', 'vector', '[10, 20]']);
    await page.getByLabel('Letters for names').check();
    await rowsOf(section('Legend')).toContainEqual(['b', 'rateRoof', '', 'vector', '[2, 4]']);
    await page.locator('.equation math').getByRole('link', { name: 'rateRoof' }).click();
    await textOf('h1').toBe('rateRoof');
  });

  test('shows a query as a lookup, with the rows that it found', async () => {
    await open('name/rateRoof');
    await textOf('.prose').toBe('Straw burns.');
    await textOf('.lookup').toMatch(/^per_metre\sfrom\sroof-ratewhere\sroof=roofk$/);
    await loadQuote({ area: [10, 20], roof: [2, 500] });
    await rowsOf('.data').toEqual([
      ['0', '2 Straw', '4', '3'],
      ['1', 'No row matches, which gives 0'],
    ]);
  });

  test('lists warnings under the premium, with the factor that came to 0', async () => {
    await open('results');
    await loadQuote({ area: [10], roof: [500] });
    await textOf('.status .warned').toBe('2 warnings');
    await textOf('.value-panel + .warnings').toMatch(/^bad-input .*no-row .* in total rateRoof main.xml:\d+$/);
    await rowsOf(section('Values of interest')).toContainEqual(['rateRoof', 'Shop cover', '[0]']);
    await page.locator('.warnings a').click();
    await textOf('.breakdown .warned').toBe('no-row');
  });

  test('shows the values inside a function, call by call', async () => {
    await open('name/half');
    await loadQuote({ losses: [[8, 3]] });
    await rowsOf('.breakdown').toEqual([
      ['Quotient', '4', '1.5'],
      ['x', '8', '3'],
      ['divided by 2', '2', '2'],
    ]);
  });

  test('shows rows as written, with those that a function uses and those that nothing can reach', async () => {
    const body = `<param name="band" type="integer" default="2" desc="Band" />
      <function name="look" desc="Look up"><param name="wanted" type="integer" desc="Band" />
        <t:query-first-field table="fees" field="cost"><t:where-eq field="key"><c:value-of name="wanted" /></t:where-eq></t:query-first-field>
      </function><yield><c:apply name="look" wanted="band" /></yield>`;
    const files = {
      'fees.csv': 'key,cost\n1,10.50\n2,20\n\n2,30\n',
      'main.xml': pkg(body, { imports: ['fees', '/rater/core/vector/table'] }),
    };
    await open('name/FEES_RATE_TABLE', { url: await write('fees.html', files) });
    await rowsOf('.data').toEqual([
      ['1', '1', '10.50', '2'],
      ['2', '2', '20', '3'],
      ['3', '2', '30', 'unreachable 5'],
    ]);
    await textOf('tr.used th').toBe('2');
  });

  test('takes a date in the form or in a file, and marks a column of a grid that is never used', async () => {
    const body = `<param name="start" type="integer" default="0" desc="Start" />
      <yield><t:lookup table="fees"><t:key from="from" name="start" /><t:column name="#1" /></t:lookup></yield>`;
    const files = {
      'fees.csv': 'From,1-5,3\n1970-01-01,10,11\n2026-01-01,20,21\n',
      'main.xml': pkg(body, { imports: ['fees', '/tame/lookup'] }),
    };
    await open('name/___yield', { url: await write('dates.html', files) });
    await page.getByRole('textbox', { name: 'Start' }).fill('2026-03-01');
    await rowsOf('.data').toEqual([['2026-01-01', '20', '21', '3']]);
    await textOf('.data th:has(.unreachable)').toBe('unreachable 3');
    await loadQuote({ start: '2025-03-01' });
    await textOf('#outcome').toBe('Premium 10.00');
    await loadQuote({ start: '2026-03-01' });
    await textOf('#outcome').toBe('Premium 20.00');
  });

  test('shows the rows of a lookup, draws its curve, and explains a miss', async () => {
    const body = `<param name="miles" type="float" default="5" desc="Miles" />
      <yield><t:lookup table="distance" field="factor"><t:key along="miles" name="miles" /></t:lookup></yield>`;
    const files = {
      'distance.csv': 'Distance factors\nMiles,Factor\n0,200%\n10,100%\n',
      'main.xml': pkg(body, { imports: ['distance', '/tame/lookup'] }),
    };
    await open('name/___yield', { url: await write('curve.html', files) });
    await rowsOf('.data').toEqual([
      ['0', '200%', '3'],
      ['10', '100%', '4'],
    ]);
    await textOf('.curve:has(.quote) figcaption').toBe('At Miles 5, it gives 1.5');
    await field('Miles').fill('30');
    await textOf('#outcome').toMatch(/^No premium .*no row for Miles = 30/);
    await textOf('.curve figcaption').toBe('At Miles 30, the quote is off the curve');
    await page.locator('.lookup a', { hasText: 'distance' }).click();
    await rowsOf('.data').toHaveLength(2);
  });

  test("offers the cells of a column's type in the form", async () => {
    const body = `<t:column-type name="Zone" table="zones" field="zone" /><param name="zone" type="Zone" desc="Zone" />
      <yield><t:lookup table="zones" field="fee"><t:key field="zone" name="zone" /></t:lookup></yield>`;
    const files = {
      'zones.csv': 'Zone,Fee\nNorth,$5\nSouth,$7\n',
      'main.xml': pkg(body, { imports: ['zones', '/tame/lookup'] }),
    };
    await open('name/Zone', { url: await write('zones.html', files) });
    await textOf('#outcome').toBe('Fill in the quote to see its premium');
    await rowsOf(section('Items')).toHaveLength(2);
    await field('Zone').selectOption('South');
    await textOf('#outcome').toBe('Premium 7.00');
  });

  test('pages and filters a table', async () => {
    await open('name/ROOF_RATE_RATE_TABLE');
    await rowsOf('.data').toHaveLength(50);
    await press('Next');
    await textOf('.pager span').toBe('51–100 of 120 rows');
    await page.getByLabel('Filter per_metre').fill('>238');
    await rowsOf('.data').toEqual([['120', '120', '240', '121']]);
    await page.getByLabel('Filter per_metre').clear();
    await page.getByLabel('Only the rows that this quote looks up').check();
    await rowsOf('.data').toEqual([['1', '1 Tile', '2', '2']]);
  });

  test('puts criteria in words, and an assertion without its helpers', async () => {
    await open('class/exposed');
    expect(await page.locator('.criteria p, .match > div').allTextContents()).toEqual([
      'Holds if all of these are so:',
      'Roof is Straw\u00a0(2)',
      'any of these is so:',
      'Floor area is at least 500',
      'Has an alarm is no',
    ]);
    await page.goto(`${shop}#/package/main`);
    await textOf('.card:has-text("An area is negative") .criteria').toContain(
      'declined unless:Floor area is at least 0',
    );
    expect(await page.locator('body').innerText()).not.toMatch(/-n?assert-|--elig|__/);
  });

  test('shows what a definition depends on and what uses it', async () => {
    await open('name/rateRoof');
    const linksIn = (selector) => page.locator(`${selector} a`).allTextContents();
    expect(await linksIn(section('Depends on'))).toEqual(['building', 'roof-rate', 'roof']);
    expect(await linksIn(section('Used by'))).toEqual(['premBuildings']);
    await page.locator('.neighbourhood a', { hasText: 'premBuildings' }).click();
    await textOf('h1').toBe('premBuildings');
    await page.goBack();
    await textOf('#menu [aria-current]').toBe('rateRoof');
  });

  test('narrows the form to what affects the open definition', async () => {
    await open('name/rateRoof');
    await page.getByLabel('Only what affects the open definition').check();
    expect(await page.locator('.field .label').allTextContents()).toEqual(['Roof', 'Floor area']);
  });

  test('searches from the keyboard', async () => {
    await open();
    await page.keyboard.press('/');
    await page.keyboard.type('policy fee');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await textOf('h1:focus').toBe('FEEϕ');
  });

  test('keeps the quote and the open definition when a new build is loaded', async () => {
    const url = await write('edited.html', SHOP);
    await open('name/premBuildings', { url });
    await field('Floor area, index 0').fill('300');
    await textOf('#outcome').toBe('Premium 625.00');
    await write('edited.html', { ...SHOP, 'main.xml': SHOP['main.xml'].replace('value="25"', 'value="30"') });
    await page.reload();
    await textOf('#outcome').toBe('Premium 630.00');
    await textOf('h1').toBe('premBuildings');
    expect(await field('Floor area, index 0').inputValue()).toBe('300');

    await write('edited.html', { 'main.xml': pkg('<yield><c:value-of name="#1" /></yield>') });
    await page.reload();
    await textOf('h1').toBe('Not in this rater');
  });

  test('runs YAML tests, and loads a case into the form', async () => {
    await open('tests');
    await pick('main', {
      'b.yml': '- description: Straw\n  data: { <<: *small, roof: [ROOF_STRAW] }\n  expect: { premBuildings: 40 }',
      'a.yml': '- description: Tile\n  data: &small { area: [10] }\n  expect: { premEach: [20] }',
    });
    await textOf('.verdict').toBe('2 tests, 1 failed (2 assertions)');
    await rowsOf('.test').toEqual([['premBuildings', '40', '60']]);
    await page.locator('.test', { hasText: 'Straw' }).getByRole('button').click();
    await rowsOf('.expectations').toEqual([['premBuildings', '40', '60 ✗']]);
    await field('Has an alarm').selectOption('Yes');
    await rowsOf('.expectations').toEqual([['premBuildings', '40', '40 ✓']]);

    await pick('main', {
      'd.yml': '- data: { roof: [Straw] }\n  expect: { premium: 624.6, premBuildings: 0 }\n  tolerance: 0.5',
    });
    await rowsOf('.test').toEqual([['premBuildings', '0 ± 0.5', '600']]);
    await page.locator('.test').getByRole('button').click();
    await rowsOf('.expectations').toEqual([
      ['premium', '624.6 ± 0.5', '625 ✓'],
      ['premBuildings', '0 ± 0.5', '600 ✗'],
    ]);

    await pick('main', { 'c.yml': '- data:\n    roof: [ROOF_GLASS]' });
    await textOf('main .problem').toBe('c.yml:2: unknown constant: ROOF_GLASS');
  });

  test('loads and saves a quote, and says what is wrong with a file', async () => {
    await open();
    await loadQuote({ roof: ['straw'] });
    await textOf('#outcome').toBe('Premium 625.00');
    await pick('#form', { 'quote.json': '{' });
    await textOf('[role=alert]').toContain('does not hold a quote');
    await pick('#form', { 'quote.json': '{"area":[50],"__proto__":{"alarm":1}}' });
    await textOf('[role=alert]').toContain('__proto__');
    const [download] = await Promise.all([page.waitForEvent('download'), press('Save')]);
    expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual({ area: [50] });
  });

  test('draws every page that it links to', async () => {
    await open('package/main');
    const visited = await page.evaluate(async () => {
      const addresses = new Set([location.hash]);
      for (const address of addresses) {
        if (address !== location.hash) {
          location.hash = address;
          await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
        }
        if (document.querySelector('h1').textContent === 'Not in this rater') throw new Error(address);
        for (const link of document.querySelectorAll('a[href]')) addresses.add(link.getAttribute('href'));
      }
      return [...addresses];
    });
    expect(visited).toEqual(expect.arrayContaining(['#/notation', '#/name/half', '#/name/STEPS', '#/name/roofType']));
  });

  test('fits a narrow window, where the menu and the form cover the page', async () => {
    await open('', { width: 380 });
    await press('Menu');
    await page.getByRole('searchbox', { name: 'Search' }).fill('premBuildings');
    await page.keyboard.press('Enter');
    await textOf('h1').toBe('premBuildings');
    expect(await page.locator('#menu').isVisible()).toBe(false);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(380);
    await press('Quote');
    await field('Floor area, index 0').press('Escape');
    expect(await page.locator('#form').isVisible()).toBe(false);
  });

  test('prints the page alone', async () => {
    await open('package/main');
    await page.emulateMedia({ media: 'print' });
    const shown = await Promise.all(['main', '#menu', '#form'].map((part) => page.locator(part).isVisible()));
    expect(shown).toEqual([true, false, false]);
  });

  test('works in a sandboxed frame, which has no address and no storage', async () => {
    await open();
    await page.evaluate(
      (html) => {
        const frame = Object.assign(document.createElement('iframe'), { width: 1400, height: 800 });
        frame.sandbox = 'allow-scripts';
        frame.srcdoc = html;
        document.body.replaceChildren(frame);
      },
      readFileSync(new URL(shop), 'utf8'),
    );
    const frame = page.frameLocator('iframe');
    await frame.getByRole('link', { name: 'premBuildings' }).first().click();
    await eventually(() => frame.locator('h1').textContent()).toBe('premBuildings');
    await frame.getByLabel('Letters for names').check();
    await eventually(() => frame.locator('.equation').textContent()).not.toContain('rateRoof');
  });

  test('shows markup in titles, prose, descriptions, symbols and columns as text', async () => {
    const markup = `</script><!--<img src=x onerror=console.log(1)>"'&`;
    const text = markup.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
    const body = `${text}<section title="${text}">
      <param name="p" type="float" desc="${text}" sym="\\href{javascript:1}{${text}}" />
      <const name="T" type="float" values="1" desc="${text}" />
      <const name="T_A" value="0" desc="Position of the column ${text}" /><const name="T_A_IS_SEQ" value="0" desc="" />
      <classify as="c" terminate="true" desc="${text}" />
      <rate yields="r"><c:sum label="${text}"><c:value-of name="p" /><c:length-of><c:value-of name="T" /></c:length-of></c:sum></rate>
    </section>`;
    const url = await write('markup.html', { 'main.xml': pkg(body, { attributes: `title="${text}"` }) });
    await open('package/main', { url });
    await loadQuote({ p: 1 });
    for (const part of ['h1', '.prose', 'main h2', '.description', '.data th', '.field .label', '#outcome span'])
      await textOf(part).toBe(markup);
    await textOf('.equation .tex').toBe(`\\href{javascript:1}{${markup}}`);
    await page.goto(`${url}#/name/r`);
    await textOf('.breakdown .note').toBe(markup);
    expect(await page.locator('img, a:not([href^="#/"], .centre)').count()).toBe(0);
  });

  test('says so when the rater fails, and rates the next quote', async () => {
    const body = `<param name="n" type="float" default="1" desc="Depth" />
      <function name="down" desc="Never ends, unless at once"><param name="x" type="float" desc="" />
        <c:cases><c:case><c:when name="x" /><c:sum><c:recurse /><c:value-of name="#1" /></c:sum></c:case></c:cases>
      </function>
      <yield><c:apply name="down" x="n" /></yield>`;
    await open('', { url: await write('runaway.html', { 'main.xml': pkg(body) }) });
    await textOf('#outcome').toMatch(/^Failed /);
    await field('Depth').fill('0');
    await textOf('#outcome').toBe('Premium 0.00');
  });
});
