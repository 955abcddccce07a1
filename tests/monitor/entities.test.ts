import { expect, test } from 'vitest';
import { entityOf } from '../../src/monitor/entities.ts';

test('a sensor with no entity gets one that a hub takes, and that no other has', () => {
  const sensors = [{ id: 'Hall-motion' }, { id: 'hall motion!' }, { id: 'Küche' }, { id: '寝室' }, { id: 'bed' }];
  const plan = { sensors: [...sensors, { id: 'mat', entity: 'binary_sensor.bed' }] };
  expect(plan.sensors.map((sensor) => entityOf(plan, sensor))).toEqual(
    ['hall_motion', 'hall_motion_2', 'kuche', 'unnamed', 'bed_2', 'bed'].map((slug) => `binary_sensor.${slug}`),
  );
});
