import { type ScreenPoint, screenDistance } from './camera.ts';

/** A pointer event, without the DOM. */
export interface Contact {
  id: number;
  at: ScreenPoint;
  time: number;
  touch: boolean;
  shift: boolean;
  /** Snapping is suspended. */
  free: boolean;
  /** The middle button or the space bar is down, so a drag moves the camera whatever the tool. */
  pans: boolean;
}

export interface Drag<Input> {
  move(input: Input): void;
  end(input: Input): void;
  cancel(): void;
}

export interface GestureHandler {
  hover(contact: Contact | null): void;
  /** `count` is 2 for the second tap of a double one. */
  tap(contact: Contact, count: number): void;
  /** A drag has begun from this contact. Null leaves it to the camera. */
  grab(contact: Contact): Drag<Contact> | null;
  moveCamera(from: ScreenPoint, to: ScreenPoint, factor: number): void;
}

type State =
  | { kind: 'idle' }
  | { kind: 'pressed'; first: Contact }
  | { kind: 'dragging'; drag: Drag<Contact> }
  | { kind: 'camera' }
  /** The gesture was given up, and its pointers are still down. */
  | { kind: 'spent' };

/** Pixels that a press may wander and still be a tap. */
const slopOf = ({ touch }: Contact) => (touch ? 9 : 4);
const DOUBLE_TAP_MS = 400;

/** Turns pointer events into hovers, taps, drags and pinches. A press alone does nothing, so any can be dropped. */
export class Gestures {
  #state: State = { kind: 'idle' };
  #lastTap: Contact | null = null;
  readonly #down = new Map<number, Contact>();
  readonly #handler: GestureHandler;

  constructor(handler: GestureHandler) {
    this.#handler = handler;
  }

  press(contact: Contact): void {
    const others = [...this.#down.values()].filter(({ id }) => id !== contact.id);
    // A palm that comes to rest beside a pen is no part of the gesture.
    if (others.some(({ touch }) => touch !== contact.touch) && contact.touch) return;
    if (!contact.touch) this.#down.clear();
    this.cancel();
    this.#down.set(contact.id, contact);
    this.#state = this.#down.size > 1 || contact.pans ? { kind: 'camera' } : { kind: 'pressed', first: contact };
  }

  move(contact: Contact): void {
    const before = this.#down.get(contact.id);
    if (!before) {
      if (this.#down.size === 0) this.#handler.hover(contact);
      return;
    }
    this.#down.set(contact.id, contact);
    const state = this.#state;
    if (state.kind === 'pressed' && screenDistance(state.first.at, contact.at) > slopOf(contact)) {
      const drag = this.#handler.grab(state.first);
      this.#state = drag ? { kind: 'dragging', drag } : { kind: 'camera' };
      if (drag) drag.move(contact);
      else this.#handler.moveCamera(state.first.at, contact.at, 1);
    } else if (state.kind === 'dragging') {
      state.drag.move(contact);
    } else if (state.kind === 'camera') {
      const other = [...this.#down.values()].find(({ id }) => id !== contact.id);
      const spread = (at: ScreenPoint) => Math.max(screenDistance(at, other!.at), 1);
      const middle = ({ left, top }: ScreenPoint) => ({
        left: (left + other!.at.left) / 2,
        top: (top + other!.at.top) / 2,
      });
      if (other)
        this.#handler.moveCamera(middle(before.at), middle(contact.at), spread(contact.at) / spread(before.at));
      else this.#handler.moveCamera(before.at, contact.at, 1);
    }
  }

  release(contact: Contact): void {
    if (!this.#down.delete(contact.id) || this.#down.size > 0) return;
    const [state, last] = [this.#state, this.#lastTap];
    this.#state = { kind: 'idle' };
    this.#lastTap = null;
    if (state.kind === 'dragging') state.drag.end(contact);
    if (state.kind !== 'pressed') return;
    const isSecond =
      last && contact.time - last.time < DOUBLE_TAP_MS && screenDistance(last.at, contact.at) <= 2 * slopOf(contact);
    if (!isSecond) this.#lastTap = contact;
    this.#handler.tap(state.first, isSecond ? 2 : 1);
  }

  /** The browser has taken a pointer away, as when it starts to scroll. */
  lose(id: number): void {
    if (this.#down.delete(id)) this.cancel();
  }

  /** Rolls back the gesture under way, and says whether there was one. */
  cancel(): boolean {
    const state = this.#state;
    this.#state = { kind: this.#down.size > 0 ? 'spent' : 'idle' };
    if (state.kind === 'dragging') state.drag.cancel();
    return state.kind === 'dragging' || state.kind === 'pressed';
  }

  leave(): void {
    if (this.#down.size === 0) this.#handler.hover(null);
  }
}
