import { expect, test } from '@playwright/test';
import { cameraOf, fingersOn, onScreen } from './drawing.ts';

test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

test('on a phone, a read-only plan fits its box, and takes taps, a drag of the person and a pinch', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('tab', { name: 'Explain' }).click();
  await page.getByRole('tab', { name: 'Walk around' }).click();
  const view = page.getByRole('region', { name: 'What really happened' }).getByRole('img');
  const spot = (point) => onScreen(page, point, view);
  await expect(view).toHaveAccessibleName(/Bedroom/);
  const [frame, topLeft, bottomRight] = [await view.boundingBox(), await spot([0, 0]), await spot([15, 14])];
  expect(Math.min(topLeft.x - frame.x, topLeft.y - frame.y)).toBeCloseTo(10, 0);
  expect(bottomRight.x).toBeLessThan(frame.x + frame.width);

  const fingers = await fingersOn(page);
  await fingers.down(await spot([4.5, 6.6]));
  for (const y of [7.5, 8.5, 9.5]) await fingers.move(await spot([4.5, y]));
  await fingers.up();
  await expect(view).toHaveAccessibleName(/Study/);
  const bedroom = await spot([3.5, 5]);
  await page.touchscreen.tap(bedroom.x, bedroom.y);
  await expect(view).toHaveAccessibleName(/Bedroom/);

  const [{ scale }, { x, y }] = [await cameraOf(view), await spot([8, 2])];
  await fingers.down({ x: x - 30, y }, { x: x + 30, y });
  for (const half of [45, 60]) await fingers.move({ x: x - half, y }, { x: x + half, y });
  await fingers.up();
  await expect.poll(async () => (await cameraOf(view)).scale).toBeCloseTo(scale * 2);
  await expect(view).toHaveAccessibleName(/Bedroom/);
});
