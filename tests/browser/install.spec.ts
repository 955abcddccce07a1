import { expect, test } from '@playwright/test';
import { button, chooseFile, downloadedBy, expectAccessible, fromMenu, openTab, region, visit } from './page.ts';

const ENTITIES = {
  Bathroom: 'binary_sensor.radar',
  Kitchen: 'binary_sensor.pir',
  Front: 'binary_sensor.front',
  Back: 'binary_sensor.back',
};

/** Each entity is off as the log begins, and then on for twenty seconds in its turn. */
function logOf(entities) {
  const stamp = (seconds) => new Date(Date.UTC(2027, 2, 1, 14, 0, seconds)).toISOString();
  const rows = entities.flatMap((entity, turn) => [
    `${entity},off,${stamp(0)}`,
    `${entity},on,${stamp(60 * (turn + 1))}`,
    `${entity},off,${stamp(60 * (turn + 1) + 20)}`,
  ]);
  return ['entity_id,state,last_changed', ...rows].join('\n');
}

test('the bungalow goes from its boxes to a package', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page);
  await fromMenu(page, 'Examples', /bungalow/i);
  await openTab(page, 'Monitor');
  await openTab(page, 'Install');

  const placing = region(page, 'Place and set each device');
  await expect(placing.getByRole('checkbox')).toHaveCount(4);
  for (const box of await placing.getByRole('checkbox').all()) await box.check();
  await expect(placing.getByRole('img', { name: 'Done:' })).toBeVisible();

  const naming = region(page, 'Enter each entity id');
  async function enter(label, text, scope = naming) {
    await scope.getByLabel(label).fill(text);
    await page.keyboard.press('Enter');
  }
  await enter('Kitchen', 'the kitchen one');
  await expect(naming).toContainText('is no entity id');
  for (const [label, entity] of Object.entries(ENTITIES)) await enter(label, entity);
  await enter('Back', ENTITIES.Front);
  await expect(naming).toContainText('That is the entity id of Front');
  await page.keyboard.press('Escape');

  const route = await region(page, 'Walk this route').getByText('Sets off').allTextContents();
  const walked = route.flatMap((text) => text.match(/Bathroom|Kitchen|Front|Back/g)).map((name) => ENTITIES[name]);
  const checking = region(page, 'Check the walk’s log');
  const choose = (content) => chooseFile(page, () => button(checking, /^Choose/).click(), 'history.csv', content);
  await choose('Dear diary');
  await expect(checking.locator('.callout')).toBeVisible();
  await choose(logOf(walked.slice(1)));
  await expect(checking).toContainText('It is not in the log');
  await choose(logOf(walked));
  await expect(checking).toContainText('Every sensor came on in its turn');

  const hub = region(page, 'Put the monitor on the hub');
  await expect(hub).toContainText('reach no phone');
  await enter('Notify service', 'mobile_app_ann', hub);
  const { name, buffer } = await downloadedBy(page, () => button(hub, 'Download the file').click());
  expect(name).toBe('discreet.yaml');
  for (const text of [...walked, 'notify.mobile_app_ann']) expect(String(buffer)).toContain(text);
  await expect(hub).not.toContainText('reach no phone');
  await expectAccessible(page);
  await button(page, 'Copy the card').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('select.discreet_here_now');

  await expect(page.getByTitle('Saved on this device')).toBeVisible();
  await page.reload();
  await expect(placing.getByRole('checkbox', { checked: true })).toHaveCount(4);
  await expect(hub.getByLabel('Notify service')).toHaveValue('notify.mobile_app_ann');
});
