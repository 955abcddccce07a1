import {
  ClipboardPaste,
  Combine,
  Copy,
  CopyPlus,
  Flag,
  PencilLine,
  Radio,
  Scissors,
  SquareDashedMousePointer,
  SquareSplitHorizontal,
  SquareSplitVertical,
  Trash2,
} from 'lucide-react';
import { split } from '../../../canvas/tools/split-tool.ts';
import { mainKindFor } from '../../../plan/candidates.ts';
import { type Clipping, copyItems, paste } from '../../../plan/edits/clipboard.ts';
import { deleteItems } from '../../../plan/edits/delete.ts';
import { mergeRooms } from '../../../plan/edits/merge.ts';
import { addAreaSensor } from '../../../plan/edits/sensors.ts';
import { halvingStroke } from '../../../plan/edits/split.ts';
import { roomsOn } from '../../../plan/geometry/places.ts';
import { wallsOf } from '../../../plan/geometry/walls.ts';
import { byId } from '../../../plan/ids.ts';
import { describeItems, idsOf, refsTo } from '../../../plan/items.ts';
import { namesOf } from '../../../plan/names.ts';
import { type ItemRef, OUTSIDE, type Plan, type Point, type Room } from '../../../plan/plan.ts';
import { isStartGuessed, setStart } from '../../../plan/start.ts';
import { reveal, select, setTool, tellOfEdit, useEditor } from '../../../store/editor-store.ts';
import { currentPlan, edit, editFor } from '../../../store/plan-store.ts';
import type { Command } from '../../../ui/command.ts';
import type { CommandGroup } from '../../../ui/Menu.tsx';

export const deleteSelection = (items: readonly ItemRef[]): void =>
  tellOfEdit(editFor((plan) => deleteItems(plan, items)));

function pasteHere(clipping: Clipping): void {
  const added = editFor((plan) => paste(plan, useEditor.getState().floor, clipping));
  if (!added) return;
  reveal(added[0]!);
  select(added);
}

function selectAll(): void {
  setTool('select');
  select(refsTo('room', roomsOn(currentPlan(), useEditor.getState().floor)));
}

/** What can be done with any selection. */
export function editCommands(selection: readonly ItemRef[], clipping: Clipping | null): Command[] {
  const enabled = selection.length > 0;
  const copied = () => copyItems(currentPlan(), selection);
  const copy = () => {
    useEditor.setState({ clipping: copied() });
    // Otherwise a picture that was copied earlier would be pasted in its place.
    void navigator.clipboard?.writeText(describeItems(currentPlan(), selection)).catch(() => {});
  };
  const cut = () => {
    copy();
    deleteSelection(selection);
  };
  return [
    { label: 'Cut', icon: Scissors, shortcut: 'Mod+X', enabled, run: cut },
    { label: 'Copy', icon: Copy, shortcut: 'Mod+C', enabled, run: copy },
    {
      label: 'Paste',
      icon: ClipboardPaste,
      shortcut: 'Mod+V',
      enabled: !!clipping,
      run: () => clipping && pasteHere(clipping),
    },
    { label: 'Duplicate', icon: CopyPlus, shortcut: 'Mod+D', enabled, run: () => pasteHere(copied()) },
    { label: 'Select all rooms', icon: SquareDashedMousePointer, shortcut: 'Mod+A', run: selectAll },
    {
      label: 'Delete',
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      enabled,
      run: () => deleteSelection(selection),
    },
  ];
}

function mergeCommand(label: string, kept: string, lost: string): Command {
  return { label, icon: Combine, run: () => tellOfEdit(editFor((plan) => mergeRooms(plan, kept, lost))) };
}

function roomCommands(plan: Plan, room: Room): Command[] {
  const halve = (along: Point) => () => split(room.id, halvingStroke(plan, room, along));
  const neighbours = new Set(wallsOf(plan, room).map(({ beyond }) => beyond));
  neighbours.delete(OUTSIDE);
  return [
    { label: 'Split into left and right', icon: SquareSplitHorizontal, run: halve({ x: 0, y: 1 }) },
    { label: 'Split into top and bottom', icon: SquareSplitVertical, run: halve({ x: 1, y: 0 }) },
    ...[...neighbours].map((id) => mergeCommand(`Merge with ${namesOf(plan).place(id)}`, room.id, id)),
  ];
}

function placeCommands(plan: Plan, places: string[]): Command[] {
  const [first, ...more] = places;
  if (first === undefined) return [];
  const addSensor = () => {
    const id = editFor((draft) => addAreaSensor(draft, mainKindFor(plan), places));
    if (id) reveal({ kind: 'sensor', id });
  };
  if (more.length > 0) return [{ label: 'Cover with one sensor', icon: Radio, run: addSensor }];
  return [
    { label: 'Rename', icon: PencilLine, run: () => useEditor.setState({ naming: first }) },
    {
      label: 'Start here',
      icon: Flag,
      enabled: plan.start !== first || isStartGuessed(plan),
      run: () => edit((draft) => setStart(draft, first)),
    },
    { label: 'Add a sensor', icon: Radio, run: addSensor },
  ];
}

/** The menu for a selection, on the canvas and in the inspector. */
export function selectionMenu(plan: Plan, selection: readonly ItemRef[], clipping: Clipping | null): CommandGroup[] {
  const roomIds = [...idsOf(selection, 'room')];
  const [first, second] = roomIds.map((id) => byId(plan.rooms).get(id));
  const reshaping =
    first && selection.length === 1
      ? roomCommands(plan, first)
      : first && second && selection.length === 2
        ? [mergeCommand('Merge', first.id, second.id)]
        : [];
  return [
    { commands: placeCommands(plan, [...roomIds, ...idsOf(selection, 'zone')]) },
    { commands: reshaping },
    { commands: editCommands(selection, clipping).filter(({ enabled }) => enabled !== false) },
  ];
}
