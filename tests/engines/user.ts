import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import type { Driver } from './drivers.ts';

const eventually = (step) => vi.waitFor(step, { timeout: 40_000, interval: 200 });

/** In the page: the middle of the control whose name starts with these words, once it is the topmost thing there. */
function middleOf(name) {
  for (const control of document.querySelectorAll('button:enabled, [role=menuitem], [role=tab]')) {
    const label = (control.getAttribute('aria-label') ?? control.textContent).trim();
    if (!label.startsWith(name) || /[a-z]/.test(label.charAt(name.length))) continue;
    const { left, top, width, height } = control.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    if (control.contains(document.elementFromPoint(x, y))) return { x, y };
  }
  throw new Error(`Nothing named “${name}” can be clicked.`);
}

/** In the page: where a point of the plan is in the window, and the colour that is painted there. */
function spotAt([across, down]) {
  const surface = document.querySelector('[role=application]');
  const [left, top, scale] = surface.dataset.camera.split(' ').map(Number);
  const box = surface.getBoundingClientRect();
  const [x, y] = [box.left + left + across * scale, box.top + top + down * scale];
  const canvas = surface.querySelector('canvas');
  const sheet = canvas.getBoundingClientRect();
  const [column, row] = [x - sheet.left, y - sheet.top].map((offset) => (offset * canvas.width) / sheet.width);
  return { x, y, colour: [...canvas.getContext('2d').getImageData(column, row, 1, 1).data] };
}

/** What a person does with the editor, in any browser. */
export function userOf(driver: Driver, downloads: string) {
  const text = () => driver.run(() => document.body.textContent);
  const sees = (words, options = {}) => expect.poll(text, options).toContain(words);

  async function click(...names) {
    for (const name of names) await driver.press(await eventually(() => driver.run(middleOf, name)));
  }

  /** Clicks or drags on the plan, in metres. */
  async function pressPlan(...points) {
    const spots = [];
    for (const point of points) spots.push(await driver.run(spotAt, point));
    await driver.press(...spots);
  }

  async function drawRoom(name, from, to) {
    await click('Room');
    await pressPlan(from, to);
    await expect.poll(() => driver.run(() => document.activeElement.tagName)).toBe('INPUT');
    await driver.type(`${name}\n`);
  }

  /** The system's own dialog cannot be driven, so it is kept shut and its input is answered directly. */
  async function chooseFile(path, ...names) {
    await driver.run(() => void Object.assign(HTMLInputElement.prototype, { showPicker() {} }));
    await click(...names);
    await eventually(() => driver.upload(path));
  }

  /** Downloads the plan, and takes the file's text once it is whole. */
  async function savedFile() {
    await click('Plan menu', 'Save as a file');
    return eventually(() => {
      const name = readdirSync(downloads, { recursive: true }).find((path) => path.endsWith('.discreet.json'));
      const saved = readFileSync(join(downloads, name), 'utf8');
      expect(saved).toMatch(/\n}\n$/);
      rmSync(join(downloads, name));
      return saved;
    });
  }

  async function reload() {
    await sees('Saved on this device');
    await driver.reload();
    await sees('Saved on this device');
  }

  const colourAt = async (point) => (await driver.run(spotAt, point)).colour;
  return { sees, click, pressPlan, drawRoom, chooseFile, savedFile, reload, colourAt };
}
