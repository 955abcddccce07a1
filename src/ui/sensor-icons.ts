import { createLucideIcon } from 'lucide-react';
import { forEachKind, SENSOR_KINDS } from '../plan/sensor-kinds.ts';

/** Each kind's mark on the plan, as an icon for menus and lists. */
export const SENSOR_ICONS = forEachKind((kind) =>
  createLucideIcon(kind, [['path', { d: SENSOR_KINDS[kind].mark, transform: 'translate(12 12)', key: kind }]]),
);
