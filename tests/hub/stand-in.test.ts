import { findJinjaPython } from '../../scripts/find-python.js';
import { testPackage } from './scenarios.ts';

testPackage({ python: findJinjaPython(), script: 'tests/hub/stand_in.py', scale: { days: 1, rows: 150, homes: 4 } });
