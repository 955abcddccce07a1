import { create } from 'zustand';
import type { Shape } from '../../drawing/shapes.ts';
import type { View } from '../../drawing/view.ts';
import { roomsBelow } from '../../plan/geometry/places.ts';
import { gridStep, type Magnets, type Snap, snapPoint } from '../../plan/geometry/snapping.ts';
import { rounded } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { type Camera, toPlan } from '../camera.ts';
import type { Contact, Drag } from '../gestures.ts';

/** A pointer on the plan. */
export interface Pointer extends Pick<Contact, 'touch' | 'shift' | 'free'> {
  at: Point;
  /** How far it may miss, in metres. */
  reach: number;
  /** During a drag, it shows the plan as it was when that began, which is what each step edits. */
  view: View;
}

/** A small state machine that turns gestures into edits. It has no DOM, so a test can feed it by hand. */
export interface Tool {
  hover?(pointer: Pointer): void;
  tap?(pointer: Pointer, count: number): void;
  /** Null leaves the drag to the camera. */
  grab?(pointer: Pointer): Drag<Pointer> | null;
  /** These act on work that takes several gestures. */
  finish?(): void;
  stepBack?(): void;
  abandon?(): void;
  /** Takes a typed length or size for the next step, or refuses with an `InputError`. */
  type?(text: string): void;
}

/** What a tool shows of its state. */
export interface Feedback {
  shapes?: Shape[];
  cursor?: string;
  /** Why a click here would be refused. */
  refusal?: string;
  unfinished?: boolean;
}

export const useFeedback = create<Feedback>(() => ({}));
export const show = (feedback: Feedback): void => useFeedback.setState(feedback, true);

export function pointerOf(
  { at, touch, shift, free }: Omit<Contact, 'id' | 'time' | 'pans'>,
  camera: Camera,
  view: View,
): Pointer {
  return { at: toPlan(camera, at), reach: (touch ? 14 : 7) / camera.scale, view, touch, shift, free };
}

/** The rooms and zones of this floor and the rooms of the one below, except those that are on the move. */
export function magnetsFor({ view, reach }: Pointer, moving: ReadonlySet<string> = new Set()): Magnets {
  const { plan, floor, scale } = view;
  const zones = view.zones.filter(({ room }) => !moving.has(room));
  const outlines = [...view.rooms, ...zones, ...roomsBelow(plan, floor)].filter(({ id }) => !moving.has(id));
  return {
    outlines: outlines.map(({ polygon }) => polygon),
    grid: gridStep(plan.units, 7 / scale),
    reach: reach * 1.2,
  };
}

export const snapped = (pointer: Pointer, drawn?: readonly Point[]): Snap =>
  pointer.free ? { at: rounded(pointer.at), guides: [] } : snapPoint(pointer.at, magnetsFor(pointer), drawn);
