import { expect, type Locator } from '@playwright/test';
import { test, type App } from './app.js';

test.use({ serviceWorkers: 'allow', hasTouch: true });

/** Counts as a finger would: one tap to enter a field or press a button, and two to choose from a list. */
class Auditor {
  readonly count = { taps: 0, typedFields: 0, choices: 0 };

  constructor(private readonly app: App) {}

  async tap(target: Locator) {
    this.count.taps++;
    await target.tap();
  }

  press(name: string) {
    return this.tap(this.app.page.getByRole('button', { name: new RegExp(`^${name}`) }).last());
  }

  async goTo(section: string) {
    await this.tap(this.app.sectionLink(section));
    await expect(this.app.page.getByRole('heading', { level: 1 })).toHaveText(section);
  }

  /** In the component that was opened last. */
  async enter(entries: Record<string, string>) {
    for (const [label, text] of Object.entries(entries)) {
      const field = this.app.field(label).last();
      if (await field.evaluate((control) => control instanceof HTMLSelectElement)) {
        this.count.taps += 2;
        this.count.choices++;
        await field.selectOption({ label: text });
      } else {
        this.count.typedFields++;
        await this.tap(field);
        await field.fill(text);
      }
    }
  }
}

const window = (wall: string, count: string, width: string, height: string) => ({
  Wall: `${wall} wall`,
  'How many': count,
  'Width (in)': width,
  'Height (in)': height
});

test("the Buffalo house is entered from nothing, offline, and gets the example's result", async ({
  app,
  page,
  context
}) => {
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await context.setOffline(true);
  await page.reload();
  const auditor = new Auditor(app);

  await auditor.press('New audit');
  await auditor.enter({
    'Weather station': 'Buffalo, NY (built in)',
    'Length (ft)': '37',
    'Width (ft)': '24',
    'Ceiling height (ft)': `7'10"`,
    'Front faces': 'South',
    Foundation: 'Unintentionally heated basement or crawlspace',
    Siding: 'Metal or vinyl'
  });
  await auditor.press('Create the shell');

  // The manual's walls are 7'10" high, but it rounds the ceiling height.
  await auditor.goTo('House');
  await auditor.enter({ 'Ceiling height (ft)': '7.8' });

  await auditor.goTo('Walls');
  await auditor.press('East wall');
  await auditor.enter({ Siding: 'Brick or stone' });

  await auditor.goTo('Windows');
  for (const entries of [
    { ...window('North', '3', '32', '51 3/4'), Frame: 'Metal', 'Storm window': 'Metal', 'Shaded (%)': '0' },
    window('East', '2', '36', '54 1/2'),
    window('South', '3', '32', '54'),
    { ...window('West', '2', '32', '50 3/4'), 'Shaded (%)': '0' }
  ]) {
    await auditor.press('Add window');
    await auditor.enter(entries);
  }

  await auditor.goTo('Doors');
  await auditor.press('Add door');
  await auditor.enter({ Wall: 'South wall', 'Area of each (ft²)': '3x7' });
  await auditor.press('Duplicate');
  await auditor.enter({ Wall: 'East wall' });

  await auditor.goTo('Foundations');
  await auditor.enter({ 'Wall height (ft)': '8', 'Wall above ground (%)': '25', 'Joist height (in)': '8' });

  await auditor.goTo('Air leakage');
  await auditor.enter({ 'Blower door before sealing (cfm)': '1,762' });

  await auditor.goTo('Heating');
  await auditor.press('Add heating system');
  await auditor.enter({
    Type: 'Forced-air furnace',
    Fuel: 'Natural gas',
    Location: 'Unintentionally heated',
    'Steady-state efficiency (%)': '80'
  });

  await auditor.tap(page.getByRole('link', { name: 'Results', exact: true }));
  const figures = async () => {
    await expect(app.table('Package')).toContainText('Wall insulation');
    return [
      await app.running.textContent(),
      await app.table('Package').locator('td:not(.words)').allTextContents()
    ];
  };
  const entered = await figures();
  await app.follow('All audits');
  await app.openSample();
  await app.follow('Results');
  expect(entered).toEqual(await figures());

  expect(auditor.count).toEqual({ taps: 74, typedFields: 24, choices: 16 });
});
