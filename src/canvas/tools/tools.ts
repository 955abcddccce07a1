import type { PlaceId } from '../../plan/plan.ts';
import { forEachKind, isAreaKind } from '../../plan/sensor-kinds.ts';
import type { ToolName } from '../../store/editor-store.ts';
import { doorTool, stairsTool } from './door-tools.ts';
import { polygonTool, rectangleTool } from './outline-tools.ts';
import { type Pickers, pickingTool } from './select-tool.ts';
import { areaSensorTool, doorSensorTool } from './sensor-tools.ts';
import { sketchTool } from './sketch-tool.ts';
import { mergeTool, splitTool } from './split-tool.ts';
import type { Tool } from './tool.ts';
import { enclosedTool, measureTool, traceTool } from './trace-tools.ts';

/** What the page around the editor wants to hear of. */
export interface Listeners extends Pickers {
  /** A sketch was finished. Its stops begin with the plan's start. */
  onSketch(stops: PlaceId[]): void;
}

/** Makes each tool afresh. A new tool needs a `ToolName`, a line here, and a place in the toolbar's list. */
export const TOOL_MAKERS: Record<ToolName, (listeners: () => Listeners) => Tool> = {
  select: pickingTool,
  pan: () => ({}),
  room: () => rectangleTool('room'),
  'room-polygon': () => polygonTool('room'),
  outdoor: () => rectangleTool('outdoor'),
  'outdoor-polygon': () => polygonTool('outdoor'),
  zone: () => rectangleTool('zone'),
  'zone-polygon': () => polygonTool('zone'),
  split: splitTool,
  merge: mergeTool,
  enclosed: enclosedTool,
  door: () => doorTool('door'),
  opening: () => doorTool('opening'),
  stairs: stairsTool,
  ...forEachKind((kind) => () => (isAreaKind(kind) ? areaSensorTool(kind) : doorSensorTool(kind))),
  sketch: (listeners) => sketchTool((stops) => listeners().onSketch(stops)),
  trace: traceTool,
  measure: measureTool,
};
