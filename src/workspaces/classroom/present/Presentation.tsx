import { ChevronLeft, ChevronRight, Fullscreen, Presentation as PresentationIcon, X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Dialog, Heading, Modal } from 'react-aria-components';
import { clamp } from '../../../text/numbers.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import './present.css';

/** In pixels: 18, which can be read from the back of a room at 1280×720, and a little for rounding. */
export const SMALLEST_TEXT = 18.1;

export interface Slide {
  title: string;
  text?: ReactNode;
  picture: ReactNode;
}

/** A list of slides, or something that makes each one when it is asked for. */
export interface Deck {
  length: number;
  at(index: number): Slide | undefined;
}

export const PresentButton = ({ onPress }: { onPress?(): void }) => (
  <Button icon={PresentationIcon} isDisabled={!onPress} onPress={onPress}>
    Present
  </Button>
);

/** A button that presents a deck, once there is one. */
export function Presenter({ deck }: { deck: Deck | null }) {
  const [isOn, setOn] = useState(false);
  return (
    <>
      <PresentButton onPress={deck ? () => setOn(true) : undefined} />
      {isOn && deck && <Presentation deck={deck} first={0} onClose={() => setOn(false)} />}
    </>
  );
}

/** Most clickers send Page Down and Page Up, some the arrows, and their other buttons send "." or "b", and F5. */
const KEYS = {
  next: ['PageDown', 'ArrowRight', 'ArrowDown', ' ', 'Enter'],
  previous: ['PageUp', 'ArrowLeft', 'ArrowUp', 'Backspace'],
  first: ['Home'],
  last: ['End'],
  blank: ['.', 'b', 'B'],
  fill: ['F5', 'f'],
};

/** How much of a picture that is too large comes into view with one press. */
const PAGE_SHARE = 0.8;

/** Moves through a picture that does not fit, row by row, and gives false at its end. */
function turnPage(picture: Element | null | undefined, by: 1 | -1): boolean {
  if (!picture) return false;
  const { scrollLeft: left, scrollTop: top, clientWidth, clientHeight, scrollWidth, scrollHeight } = picture;
  const hasMore = (position: number, room: number) => (by > 0 ? position < room - 2 : position > 2);
  if (hasMore(left, scrollWidth - clientWidth)) picture.scrollTo(left + by * PAGE_SHARE * clientWidth, top);
  else if (hasMore(top, scrollHeight - clientHeight))
    picture.scrollTo(by > 0 ? 0 : scrollWidth, top + by * PAGE_SHARE * clientHeight);
  else return false;
  return true;
}

// A browser may refuse the whole screen, and the slides then fill the window.
const fillScreen = () => void document.documentElement.requestFullscreen?.().catch(() => {});

/** `onClose` is told which slide was showing. */
export function Presentation({ deck, first, onClose }: { deck: Deck; first: number; onClose(at: number): void }) {
  const [wanted, setAt] = useState(first);
  const [isBlank, setBlank] = useState(false);
  const stage = useRef<HTMLDivElement>(null);
  const at = clamp(wanted, 0, deck.length - 1);
  const { title, text, picture } = deck.at(at)!;
  const step = (by: 1 | -1) => turnPage(stage.current?.querySelector('[data-pages]'), by) || setAt(at + by);
  const actions: Record<keyof typeof KEYS, () => unknown> = {
    next: () => step(1),
    previous: () => step(-1),
    first: () => setAt(0),
    last: () => setAt(deck.length - 1),
    blank: () => setBlank(true),
    fill: fillScreen,
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const action = (Object.keys(KEYS) as (keyof typeof KEYS)[]).find((name) => KEYS[name].includes(event.key));
    const pressesButton = [' ', 'Enter'].includes(event.key) && event.target instanceof HTMLButtonElement;
    if (!action || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (isBlank) setBlank(false);
    else actions[action]();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown, true);
    return () => {
      removeEventListener('keydown', onKeyDown, true);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);

  return (
    <Modal className="presentation" isOpen onOpenChange={() => onClose(at)} data-blank={isBlank || undefined}>
      <Dialog className="slide">
        <header>
          <Heading slot="title">{title}</Heading>
          <IconButton icon={ChevronLeft} label="Previous slide" onPress={actions.previous} />
          <span className="slide-number">
            {(at + 1).toLocaleString('en')} of {deck.length.toLocaleString('en')}
          </span>
          <IconButton icon={ChevronRight} label="Next slide" onPress={actions.next} />
          <IconButton icon={Fullscreen} label="Fill the screen" onPress={fillScreen} />
          <IconButton icon={X} label="Stop presenting" onPress={() => onClose(at)} />
        </header>
        <p className="slide-text" role="status">
          {text}
        </p>
        <div ref={stage} className="slide-stage">
          {picture}
        </div>
      </Dialog>
    </Modal>
  );
}
