import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import { useEffect, useState } from 'react';
import { clamp } from '../../text/numbers.ts';
import { IconButton } from '../../ui/Button.tsx';
import { useLatest } from '../../ui/hooks.ts';
import { Select } from '../../ui/Select.tsx';

interface PlayerProps {
  /** What one step is called. */
  noun: string;
  /** From 0 to `last`. */
  at: number;
  last: number;
  onChange(at: number): void;
  hasSpeeds?: boolean;
}

const SPEEDS = ['1', '4', '20', '200'].map((value) => ({ value, label: `${value} a second` }));
const MOST_FRAMES_PER_SECOND = 10;

export function Player({ noun, at, last, onChange, hasSpeeds }: PlayerProps) {
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(hasSpeeds ? '4' : '1');
  if (isPlaying && at >= last) setPlaying(false);
  const advance = useLatest((by: number) => onChange(Math.min(at + by, last)));
  useEffect(() => {
    if (!isPlaying) return;
    const frames = Math.min(Number(speed), MOST_FRAMES_PER_SECOND);
    const timer = setInterval(() => advance.current(Number(speed) / frames), 1000 / frames);
    return () => clearInterval(timer);
  }, [isPlaying, speed, advance]);

  const goTo = (step: number) => {
    setPlaying(false);
    onChange(clamp(step, 0, last));
  };
  const toggle = () => {
    if (at >= last) onChange(0);
    setPlaying(!isPlaying);
  };
  return (
    <div className="player">
      <IconButton icon={SkipBack} label="Rewind" onPress={() => goTo(0)} />
      <IconButton icon={ChevronLeft} label={`Previous ${noun}`} onPress={() => goTo(at - 1)} />
      <IconButton
        variant="primary"
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : 'Play'}
        onPress={toggle}
      />
      <IconButton icon={ChevronRight} label={`Next ${noun}`} onPress={() => goTo(at + 1)} />
      <IconButton icon={SkipForward} label="Skip to the end" onPress={() => goTo(last)} />
      <input
        type="range"
        aria-label={`Current ${noun}`}
        max={last}
        value={at}
        onChange={(event) => goTo(event.target.valueAsNumber)}
      />
      <span className="muted small">
        {at.toLocaleString('en')} of {last.toLocaleString('en')}
      </span>
      {hasSpeeds && <Select label="Speed" hideLabel value={speed} options={SPEEDS} onChange={setSpeed} />}
    </div>
  );
}
