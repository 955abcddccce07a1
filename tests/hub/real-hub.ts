import { expect } from 'vitest';
import { testPackage } from './scenarios.ts';

testPackage({
  python: 'node_modules/.cache/hub/bin/python',
  script: 'tests/hub/hub.py',
  scale: { days: 7, rows: 400, homes: 4 },
  checkHub({ expectsErrors = false }, { check, errors, recorded }) {
    expect(check).toBe(0);
    expect(errors.filter((line) => !(expectsErrors && line.includes('out of reach')))).toEqual([]);
    expect(recorded).toContain('select.discreet_here_now');
    expect(recorded.filter((entity) => /^binary_sensor\.|discreet_monitor/.test(entity))).toEqual([]);
  },
});
