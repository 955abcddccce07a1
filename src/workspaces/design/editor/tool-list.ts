import {
  ArrowLeftRight,
  BedSingle,
  DoorOpen,
  Fence,
  Footprints,
  Hand,
  Image,
  type LucideIcon,
  Minus,
  MousePointer2,
  PenLine,
  Pentagon,
  Radio,
  Ruler,
  Scissors,
  Square,
  SquareDashed,
  Trees,
  UnfoldHorizontal,
} from 'lucide-react';
import { addCandidatesEverywhere } from '../../../plan/edits/sensors.ts';
import { SENSOR_KIND_NAMES } from '../../../plan/names.ts';
import type { Sensor } from '../../../plan/plan.ts';
import { countOf } from '../../../plan/words.ts';
import { setTool, type ToolName, tellOfEdit } from '../../../store/editor-store.ts';
import { notify } from '../../../store/notices.ts';
import { currentPlan, editFor } from '../../../store/plan-store.ts';
import type { Command } from '../../../ui/command.ts';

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
  occupancy: {
    label: SENSOR_KIND_NAMES.occupancy,
    icon: Radio,
    shortcut: 'S',
    hint: 'Click a room or a zone, or drag through several for one sensor.',
  },
  beam: {
    label: SENSOR_KIND_NAMES.beam,
    icon: Minus,
    shortcut: 'B',
    hint: 'Click a door. A beam reports a crossing, but not which way.',
  },
  'directional-beam': {
    label: SENSOR_KIND_NAMES['directional-beam'],
    icon: ArrowLeftRight,
    shortcut: 'Shift+B',
    hint: 'Click a door. This beam reports which way it was crossed.',
  },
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

function candidatesEverywhere(kind: Sensor['kind'], label: string): Command {
  function run() {
    const count = editFor((plan) => addCandidatesEverywhere(plan, kind));
    const [places, name] = kind === 'occupancy' ? [currentPlan().rooms, 'room'] : [currentPlan().doors, 'door'];
    if (count) tellOfEdit([`Added ${countOf(count, 'candidate sensor')}.`]);
    else notify(places.length > 0 ? `Every ${name} has one already.` : `Draw a ${name} first.`);
  }
  return { label, icon: TOOLS[kind].icon, run };
}

export const CANDIDATE_COMMANDS = [
  candidatesEverywhere('occupancy', 'A sensor in every room and zone'),
  candidatesEverywhere('beam', 'A beam on every door'),
  candidatesEverywhere('directional-beam', 'A directional beam on every door'),
];

export const TOOL_GROUPS: ToolGroup[] = [
  { label: 'Select', tools: ['select', 'pan'] },
  { label: 'Room', tools: ['room', 'room-polygon', 'outdoor', 'outdoor-polygon', 'split'] },
  { label: 'Zone', tools: ['zone', 'zone-polygon'] },
  { label: 'Door', tools: ['door', 'opening', 'stairs'] },
  { label: 'Sensor', tools: ['occupancy', 'beam', 'directional-beam'], more: CANDIDATE_COMMANDS },
  { label: 'Sketch routine', tools: ['sketch'] },
  { label: 'Trace', tools: ['trace', 'measure'] },
];

export function toolCommand(name: ToolName): Command {
  const { label, icon, shortcut } = TOOLS[name];
  return { label, icon, shortcut, run: () => setTool(name) };
}

export const TOOL_COMMANDS = TOOL_GROUPS.flatMap(({ tools }) => tools.map(toolCommand));
