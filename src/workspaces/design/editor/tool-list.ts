import {
  BedSingle,
  Combine,
  DoorOpen,
  Fence,
  Footprints,
  Hand,
  Image,
  type LucideIcon,
  MousePointer2,
  PaintBucket,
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
import { kindsFor } from '../../../plan/candidates.ts';
import { addCandidatesEverywhere, addUsualCandidates } from '../../../plan/edits/sensors.ts';
import {
  ALL_KINDS,
  forEachKind,
  isAreaKind,
  isFromShop,
  SENSOR_KINDS,
  type SensorKind,
} from '../../../plan/sensor-kinds.ts';
import { setTool, type ToolName, tellOfEdit } from '../../../store/editor-store.ts';
import { notify } from '../../../store/notices.ts';
import { currentPlan, editFor, usePlanStore } from '../../../store/plan-store.ts';
import { capitalised, countOf } from '../../../text/words.ts';
import type { Command } from '../../../ui/command.ts';
import { SENSOR_ICONS } from '../../../ui/sensor-icons.ts';

interface ToolEntry {
  label: string;
  icon: LucideIcon;
  shortcut?: string;
  hint: string;
  /** Follows the hint, except on a touch screen. */
  keyHint?: string;
}

const CORNERS = 'Click each corner, then the first again.';

export const TOOLS: Record<ToolName, ToolEntry> = {
  select: { label: 'Select', icon: MousePointer2, shortcut: 'V', hint: '' },
  pan: {
    label: 'Pan',
    icon: Hand,
    shortcut: 'H',
    hint: 'Drag to move around.',
    keyHint: 'Holding Space does this with any tool.',
  },
  room: {
    label: 'Rectangular room',
    icon: Square,
    shortcut: 'R',
    hint: 'Drag from corner to corner.',
    keyHint: 'Hold Alt for no snapping.',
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
  merge: { label: 'Merge two rooms', icon: Combine, hint: 'Click the wall between two rooms to make them one.' },
  enclosed: {
    label: 'Room from the picture',
    icon: PaintBucket,
    hint: 'Click inside an enclosed area of the picture to add it as a room.',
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

interface ToolGroup {
  label: string;
  /** The button gives the first, and its menu the rest. */
  tools: [ToolName, ...ToolName[]];
  more?: Command[];
}

function tellOfCandidates(count: number | undefined, spots: readonly unknown[], name: string): void {
  if (count) tellOfEdit([`Added ${countOf(count, 'candidate sensor')}.`]);
  else if (count === 0) notify(spots.length > 0 ? `Every ${name} has one already.` : `Draw a ${name} first.`);
}

function candidatesEverywhere(kind: SensorKind): Command {
  const label = `${capitalised(SENSOR_KINDS[kind].noun)} ${isAreaKind(kind) ? 'in every room and zone' : 'on every door'}`;
  function run() {
    const count = editFor((plan) => addCandidatesEverywhere(plan, kind));
    if (isAreaKind(kind)) tellOfCandidates(count, currentPlan().rooms, 'room');
    else tellOfCandidates(count, currentPlan().doors, 'door');
  }
  return { label, icon: TOOLS[kind].icon, run };
}

const USUAL_CANDIDATES: Command = {
  label: 'What fits each room, zone and outer door',
  icon: Radio,
  run: () =>
    tellOfCandidates(
      editFor((plan) => addUsualCandidates(plan)),
      currentPlan().rooms,
      'room',
    ),
};

/** The kinds of the open plan's sort: a shop's, or the paper's. */
export const useSensorKinds = (): readonly SensorKind[] => usePlanStore(({ settled }) => kindsFor(settled));

/** What a shop has for a place depends on the place, so one command stands for all those kinds. */
export function candidateCommands(kinds: readonly SensorKind[]): Command[] {
  const byKind = kinds.filter((kind) => !isAreaKind(kind) || !isFromShop({ kind }));
  return [...(byKind.length < kinds.length ? [USUAL_CANDIDATES] : []), ...byKind.map(candidatesEverywhere)];
}

/** For a plan with no sensors yet, which a teacher may want as in the paper. */
export const IDEAL_CANDIDATES = ALL_KINDS.filter((kind) => !isFromShop({ kind })).map(candidatesEverywhere);

export const toolGroups = (kinds: readonly SensorKind[]): ToolGroup[] => [
  { label: 'Select', tools: ['select', 'pan'] },
  { label: 'Room', tools: ['room', 'room-polygon', 'outdoor', 'outdoor-polygon', 'split', 'merge'] },
  { label: 'Zone', tools: ['zone', 'zone-polygon'] },
  { label: 'Door', tools: ['door', 'opening', 'stairs'] },
  { label: 'Sensor', tools: [...kinds] as ToolGroup['tools'], more: candidateCommands(kinds) },
  { label: 'Sketch routine', tools: ['sketch'] },
  { label: 'Trace', tools: ['trace', 'measure', 'enclosed'] },
];

export function toolCommand(name: ToolName): Command {
  const { label, icon, shortcut } = TOOLS[name];
  return { label, icon, shortcut, run: () => setTool(name) };
}

export const useToolCommands = (): Command[] =>
  toolGroups(useSensorKinds()).flatMap(({ tools }) => tools.map(toolCommand));
