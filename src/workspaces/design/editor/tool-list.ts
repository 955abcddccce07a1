import {
  BedSingle,
  DoorOpen,
  Fence,
  Footprints,
  Hand,
  Image,
  type LucideIcon,
  MousePointer2,
  PenLine,
  Pentagon,
  Ruler,
  Scissors,
  Square,
  SquareDashed,
  Trees,
  UnfoldHorizontal,
} from 'lucide-react';
import { addCandidatesEverywhere } from '../../../plan/edits/sensors.ts';
import type { Sensor } from '../../../plan/plan.ts';
import { ALL_KINDS, forEachKind, isAreaKind, SENSOR_KINDS } from '../../../plan/sensor-kinds.ts';
import { setTool, type ToolName, tellOfEdit } from '../../../store/editor-store.ts';
import { notify } from '../../../store/notices.ts';
import { currentPlan, editFor } from '../../../store/plan-store.ts';
import { capitalised, countOf } from '../../../text/words.ts';
import type { Command } from '../../../ui/command.ts';
import { SENSOR_ICONS } from '../../../ui/sensor-icons.ts';

interface ToolEntry {
  label: string;
  icon: LucideIcon;
  shortcut?: string;
  hint: string;
}

const CORNERS = 'Click each corner, then the first again.';

export const TOOLS: Record<ToolName, ToolEntry> = {
  select: { label: 'Select', icon: MousePointer2, shortcut: 'V', hint: '' },
  pan: { label: 'Pan', icon: Hand, shortcut: 'H', hint: 'Drag to move around. Holding Space does this with any tool.' },
  room: {
    label: 'Rectangular room',
    icon: Square,
    shortcut: 'R',
    hint: 'Drag from corner to corner. Hold Alt for no snapping.',
  },
  'room-polygon': { label: 'Room of any shape', icon: Pentagon, shortcut: 'P', hint: CORNERS },
  outdoor: {
    label: 'Outdoor area',
    icon: Trees,
    shortcut: 'G',
    hint: 'Drag out a garden or a balcony. It fits itself round the rooms.',
  },
  'outdoor-polygon': { label: 'Outdoor area of any shape', icon: Fence, shortcut: 'Shift+G', hint: CORNERS },
  split: {
    label: 'Split a room',
    icon: Scissors,
    shortcut: 'X',
    hint: 'Drag a line across a room, or click where to cut it.',
  },
  zone: {
    label: 'Rectangular zone',
    icon: BedSingle,
    shortcut: 'Z',
    hint: 'Drag out a part of a room, such as a bed or a desk.',
  },
  'zone-polygon': { label: 'Zone of any shape', icon: SquareDashed, shortcut: 'Shift+Z', hint: CORNERS },
  door: {
    label: 'Door',
    icon: DoorOpen,
    shortcut: 'D',
    hint: 'Click a wall. A door in an outer wall leads to Outside.',
  },
  opening: {
    label: 'Opening',
    icon: UnfoldHorizontal,
    shortcut: 'O',
    hint: 'Click a wall where two rooms are open to each other.',
  },
  stairs: {
    label: 'Stairs',
    icon: Footprints,
    shortcut: 'T',
    hint: 'Click in a room that has another straight above or below.',
  },
  ...forEachKind((kind) => {
    const { label, shortcut, hint } = SENSOR_KINDS[kind];
    return { label, shortcut, hint, icon: SENSOR_ICONS[kind] };
  }),
  sketch: {
    label: 'Sketch routine',
    icon: PenLine,
    shortcut: 'K',
    hint: 'Click or drag through the rooms, from the start.',
  },
  trace: { label: 'Trace a picture', icon: Image, shortcut: 'I', hint: '' },
  measure: {
    label: 'Set its scale',
    icon: Ruler,
    hint: 'Drag along something whose length you know, or click its two ends.',
  },
};

export interface ToolGroup {
  label: string;
  /** The button gives the first, and its menu the rest. */
  tools: [ToolName, ...ToolName[]];
  more?: Command[];
}

function candidatesEverywhere(kind: Sensor['kind']): Command {
  const label = `${capitalised(SENSOR_KINDS[kind].noun)} ${isAreaKind(kind) ? 'in every room and zone' : 'on every door'}`;
  function run() {
    const count = editFor((plan) => addCandidatesEverywhere(plan, kind));
    const [places, name] = isAreaKind(kind) ? [currentPlan().rooms, 'room'] : [currentPlan().doors, 'door'];
    if (count) tellOfEdit([`Added ${countOf(count, 'candidate sensor')}.`]);
    else notify(places.length > 0 ? `Every ${name} has one already.` : `Draw a ${name} first.`);
  }
  return { label, icon: TOOLS[kind].icon, run };
}

export const CANDIDATE_COMMANDS = ALL_KINDS.map(candidatesEverywhere);

export const TOOL_GROUPS: ToolGroup[] = [
  { label: 'Select', tools: ['select', 'pan'] },
  { label: 'Room', tools: ['room', 'room-polygon', 'outdoor', 'outdoor-polygon', 'split'] },
  { label: 'Zone', tools: ['zone', 'zone-polygon'] },
  { label: 'Door', tools: ['door', 'opening', 'stairs'] },
  { label: 'Sensor', tools: ALL_KINDS as ToolGroup['tools'], more: CANDIDATE_COMMANDS },
  { label: 'Sketch routine', tools: ['sketch'] },
  { label: 'Trace', tools: ['trace', 'measure'] },
];

export function toolCommand(name: ToolName): Command {
  const { label, icon, shortcut } = TOOLS[name];
  return { label, icon, shortcut, run: () => setTool(name) };
}

export const TOOL_COMMANDS = TOOL_GROUPS.flatMap(({ tools }) => tools.map(toolCommand));
