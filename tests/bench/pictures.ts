import { importPicture } from '../../src/files/picture/import-picture.ts';
import { asJpeg, asPng, drawFlat, flatOf, photographed } from '../support/floor-picture.ts';
import { seeded } from '../support/random.ts';
import { duration } from './figures.ts';

const FLAT = flatOf(1);

/** From the file's bytes to its plan, first at 2,000 pixels while the code is still cold, and then at half and twice that. */
const importing = (name, fileAt) => ({
  name: `picture: ${name}, 2,000 pixels`,
  target: '2 s, 500 MB, and in step with its pixels',
  async measure() {
    async function timed(pixels) {
      const file = new Blob([fileAt(pixels)]);
      const start = performance.now();
      const { plan } = await importPicture(file, {});
      const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
      return { ms: performance.now() - start, megabytes, isRight: plan.rooms.length === FLAT.rooms.length };
    }
    const [usual, half, twice] = [await timed(2000), await timed(1000), await timed(4000)];
    return {
      met:
        [usual, half, twice].every(({ isRight }) => isRight) &&
        usual.ms <= 2000 &&
        usual.megabytes <= 500 &&
        twice.ms <= 4 * usual.ms,
      result: `${duration(usual.ms)} in ${usual.megabytes} MB (1,000: ${duration(half.ms)}; 4,000: ${duration(twice.ms)})`,
    };
  },
});

const noise = {
  name: 'picture: a JPEG of noise, 2,000 pixels',
  target: '2 s, and no rooms',
  async measure() {
    const { below } = seeded(5);
    const [width, height] = [2000, 1500];
    const data = new Uint8Array(4 * width * height);
    for (let at = 0; at < data.length; at += 4) data.fill(below(256), at, at + 3);
    const file = new Blob([asJpeg({ width, height, data })]);
    const start = performance.now();
    const { plan } = await importPicture(file, {});
    const ms = performance.now() - start;
    return { met: plan.rooms.length === 0 && ms <= 2000, result: duration(ms) };
  },
};

export const pictureRows = [
  importing('a PNG', (pixels) => asPng(drawFlat(FLAT, 'solid', pixels))),
  importing('a hatched JPEG, photographed', (pixels) => asJpeg(photographed(drawFlat(FLAT, 'hatched', pixels), 2))),
  noise,
];
