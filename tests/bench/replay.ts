import { openAsBlob } from 'node:fs';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { replayLog } from '../../src/files/logs/replay-log.ts';
import { programOf } from '../../src/monitor/program.ts';
import { cottage, knowing, sensor } from '../support/cottage.ts';
import { range } from '../support/random.ts';
import { duration } from './figures.ts';

const ROOMS = range(20).map((at) => `room${at}`);

/** Twenty rooms in a ring, each with a motion sensor, and three must-knows and two alerts. */
function ringHome() {
  const { rooms, doors } = cottage();
  const part = { kind: 'moves-about-in', places: ['room5'] };
  const wish = { name: '', enabled: true };
  return cottage({
    timeZone: 'Europe/London',
    start: 'room0',
    rooms: ROOMS.map((id) => ({ ...rooms[0], id, name: id })),
    zones: [],
    doors: ROOMS.map((from, at) => ({ ...doors[0], id: `door${at}`, from, to: ROOMS[(at + 1) % ROOMS.length] })),
    sensors: ROOMS.map((room) => sensor('motion', room, { entity: `binary_sensor.${room}_motion`, clearsAfter: 30 })),
    ...knowing(
      { kind: 'during', from: '05:00', to: '10:00', which: 'latest', part },
      { kind: 'ends-in', places: ['room0'] },
      { kind: 'ends-in', places: ['room9'] },
    ),
    alerts: [
      { ...wish, id: 'up', when: 'not-by', routine: 'r0', time: '10:00' },
      { ...wish, id: 'long', when: 'lasts', routine: 'r2', minutes: 45 },
    ],
  });
}

/** Home Assistant's CSV, grouped by entity, of someone who goes next door about once a minute. */
async function writeLog(path, rows) {
  const file = await open(path, 'w');
  await file.write('entity_id,state,last_changed\n');
  for (const [own, room] of ROOMS.entries()) {
    const line = (state, time) => `binary_sensor.${room}_motion,${state},${new Date(time).toISOString()}\n`;
    const start = Date.UTC(2026, 0, 1, 4);
    const lines = [line('off', start)];
    for (let [move, place, seed] = [1, 0, 1]; move <= rows / 2; move++) {
      seed = (seed * 48_271) % 2_147_483_647;
      place = (place + (seed % 4 ? 1 : ROOMS.length - 1)) % ROOMS.length;
      const time = start + move * 63_000 + (seed % 20_000);
      if (place === own) lines.push(line('on', time), line('off', time + 30_000 + (seed % 9000)));
    }
    await file.write(lines.join(''));
  }
  await file.close();
}

export const yearOfRows = {
  name: 'replay: a year of 20 sensors, a million rows',
  target: '5 s, 400 MB, and ten times a tenth',
  async measure() {
    const plan = ringHome();
    const selection = plan.sensors.map(({ id }) => id);
    const folder = await mkdtemp(join(tmpdir(), 'discreet-'));
    const timed = async (rows) => {
      const path = join(folder, `${rows}.csv`);
      await writeLog(path, rows);
      const start = performance.now();
      const fitted = { plan, selection, program: programOf(plan, selection) };
      const { changes, misfits } = await replayLog(fitted, await openAsBlob(path));
      return { ms: performance.now() - start, isRight: misfits.length === 0 && changes.length > rows / 20 };
    };
    const [tenth, year] = [await timed(100_000), await timed(1_000_000)];
    await rm(folder, { recursive: true });
    return {
      met: year.isRight && year.ms <= 5000 && year.ms < 13 * tenth.ms && process.resourceUsage().maxRSS / 1024 < 400,
      result: `${duration(year.ms)} (a tenth: ${duration(tenth.ms)})`,
    };
  },
};
