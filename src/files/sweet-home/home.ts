import type { Segment } from '../../plan/geometry/segments.ts';
import type { Point } from '../../plan/plan.ts';

// What a Sweet Home 3D file says, in metres. Its y runs downward, as a plan's does.

export interface HomeRoom {
  name: string;
  polygon: Point[];
  /** People draw a ceiling, or a hole in the floor, as a room with no floor. */
  hasFloor: boolean;
}

/** A straight piece of a wall's centre line. */
export interface HomeWall extends Segment {
  thickness: number;
  height: number;
  isCurved: boolean;
}

export interface Piece {
  name: string;
  /** Its name and its id in the catalogue, for telling what it is. */
  words: string;
  /** The middle of its footprint; for a door or window, its place in the wall. */
  at: Point;
  /** The unit vector out of its front. */
  front: Point;
  width: number;
  depth: number;
  height: number;
  /** Above its level. */
  elevation: number;
  isVisible: boolean;
}

export interface Contents {
  rooms: HomeRoom[];
  walls: HomeWall[];
  /** Doors and windows, which the format does not tell apart. */
  fittings: Piece[];
  stairs: Piece[];
  labels: { text: string; at: Point }[];
}

export interface Level extends Contents {
  name: string;
  elevation: number;
  height: number;
  isViewable: boolean;
}

export interface Home {
  name: string;
  levels: Level[];
}
