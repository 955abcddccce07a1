import { spawnSync } from 'node:child_process';

/** A Python that has Jinja and PyYAML: Debian's, or else the one on the path. Undefined if neither has them. */
export const findJinjaPython = () =>
  ['/usr/bin/python3', 'python3'].find((python) => spawnSync(python, ['-c', 'import jinja2, yaml']).status === 0);
