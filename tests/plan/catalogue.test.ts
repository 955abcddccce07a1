import { describe, expect, test } from 'vitest';
import { missingCandidates } from '../../src/plan/candidates.ts';
import { deviceOf, devicesOf, fittingDevices, sensorFrom } from '../../src/plan/catalogue.ts';
import { emptyPlan } from '../../src/plan/plan.ts';

const home = (zone = 'Bed') => ({
  ...emptyPlan(),
  rooms: [
    { id: 'room', name: 'Bedroom', floor: 'ground', polygon: [], outdoor: false },
    { id: 'garden', name: 'Garden', floor: 'ground', polygon: [], outdoor: true },
  ],
  zones: [{ id: 'zone', name: zone, room: 'room', polygon: [] }],
  doors: ['door', 'opening', 'stairs'].map((kind) => ({ id: kind, kind, from: 'room', to: 'garden' })),
});
const fitting = (plan, spot) => fittingDevices(plan, spot).map(({ id }) => id);

describe('the catalogue', () => {
  test.each([
    ['room', ['motion-sensor', 'presence-radar']],
    ['garden', ['outdoor-motion-sensor']],
    ['door', ['door-contact']],
    ['opening', []],
    ['stairs', []],
  ])('fits %s with %j', (spot, devices) => expect(fitting(home(), spot)).toEqual(devices));

  test.each([
    ['Her bed', 'pressure-mat'],
    ['Armchair', 'pressure-mat'],
    ['KETTLE', 'metering-plug'],
    ['Bedside cupboard', 'cupboard-contact'],
    ['Flowerbed', 'presence-radar'],
    ['Zone 1', 'presence-radar'],
  ])('fits a zone called %s with %s', (name, device) => expect(fitting(home(name), 'zone')).toEqual([device]));

  test('has no id twice, and sets each adjustable device within its range', () => {
    const devices = devicesOf(home());
    expect(new Set(devices.map(({ id }) => id)).size).toBe(devices.length);
    for (const { adjustable, clearsAfter } of devices.filter((device) => device.adjustable)) {
      expect(clearsAfter).toBeGreaterThanOrEqual(adjustable[0]);
      expect(clearsAfter).toBeLessThanOrEqual(adjustable[1]);
    }
  });

  test("gives a sensor its own figures, at a price in the plan's currency", () => {
    const plan = { ...home(), currency: 'JPY' };
    expect(sensorFrom(plan, deviceOf(plan, { device: 'pressure-mat' }), 'zone', 'mat')).toEqual({
      id: 'mat',
      name: '',
      kind: 'presence',
      covers: ['zone'],
      use: 'optional',
      device: 'pressure-mat',
      clearsAfter: 3,
      price: 5800,
    });
  });

  test('prices missing candidates as the same device was corrected, and others by the guide', () => {
    const plan = {
      ...home(),
      sensors: [{ id: 's', kind: 'presence', covers: ['room'], device: 'presence-radar', price: 29 }],
    };
    expect(missingCandidates(plan, 'presence', (spot) => spot)).toMatchObject([
      { id: 'garden', device: 'presence-radar', price: 29 },
      { id: 'zone', device: 'pressure-mat', price: 35 },
    ]);
  });
});
