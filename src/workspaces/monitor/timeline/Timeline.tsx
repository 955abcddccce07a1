import { ChevronLeft, ChevronRight, SkipBack, SkipForward } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, useId, useMemo, useState } from 'react';
import type { LaneGroup } from '../../../monitor/lanes.ts';
import { DAY, formatMoment, HOUR, MINUTE, type Stretch } from '../../../monitor/wall-clock.ts';
import { clamp } from '../../../text/numbers.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { useSize } from '../../../ui/use-size.ts';
import { Hatching, Key, LanePicture } from './LanePicture.tsx';
import { nextChange, readingAt, ticksOf, timeOfX, viewFrom, xOf } from './layout.ts';
import './timeline.css';

interface TimelineProps extends Stretch {
  /** Keep their identity between renders, so that moving the scrubber paints no lane again. */
  groups: readonly LaneGroup[];
  timeZone: string;
  /** Where the scrubber is. The view follows it. */
  time: number;
  onTime(time: number): void;
}

/** `step` is how far an arrow key moves the scrubber. */
const ZOOMS = [
  { value: 'all', label: 'All', length: Infinity, step: DAY },
  { value: 'week', label: 'Week', length: 7 * DAY, step: HOUR },
  { value: 'day', label: 'Day', length: DAY, step: 10 * MINUTE },
  { value: 'hours', label: '6 hours', length: 6 * HOUR, step: 2 * MINUTE },
  { value: 'hour', label: 'Hour', length: HOUR, step: MINUTE / 2 },
] as const;

type Zoom = (typeof ZOOMS)[number];

const UNMEASURED_WIDTH = 600;

/** Lanes of spans and marks over time, with a scrubber. */
export function Timeline({ groups, timeZone, time, onTime, ...stretch }: TimelineProps) {
  const whole = { from: stretch.from, to: Math.max(stretch.to, stretch.from + MINUTE) };
  const zooms = ZOOMS.filter(({ value }) => value !== 'all' || whole.to - whole.from > 7 * DAY + HOUR);
  const [wanted, setWanted] = useState({ zoom: 'week', from: whole.from });
  const zoom = zooms.find(({ value }) => value === wanted.zoom) ?? ZOOMS[1];
  const around = (length: number) => viewFrom(whole, time - length / 2, length);
  const kept = viewFrom(whole, wanted.from, zoom.length);
  const { from, to } = time < kept.from || time > kept.to ? around(zoom.length) : kept;
  if (from !== kept.from) setWanted({ ...wanted, from });

  const [plot, size] = useSize();
  const width = size.width || UNMEASURED_WIDTH;
  const scale = useMemo(() => ({ from, to, width }), [from, to, width]);
  const ticks = useMemo(() => ticksOf(scale, timeZone), [scale, timeZone]);
  const filled = groups.filter(({ lanes }) => lanes.length > 0);
  const lanes = filled.flatMap((group) => group.lanes);
  const hatching = useId();
  const moment = formatMoment(time, timeZone, { seconds: zoom.length <= HOUR });

  const moveTo = (target: number | undefined) =>
    target !== undefined && onTime(Math.round(clamp(target, stretch.from, stretch.to)));
  const zoomTo = (next: Zoom | undefined) => next && setWanted({ zoom: next.value, from: around(next.length).from });

  function turn(way: 1 | -1) {
    const next = viewFrom(whole, from + way * (to - from), zoom.length);
    setWanted({ ...wanted, from: next.from });
    moveTo(time + next.from - from);
  }

  function onPointer(event: PointerEvent<HTMLElement>) {
    const { currentTarget, pointerId, clientX, type, button } = event;
    if (type === 'pointerdown' && button === 0) currentTarget.setPointerCapture(pointerId);
    // A finger that has only just landed may be about to scroll the page.
    if (!currentTarget.hasPointerCapture(pointerId) || (type === 'pointerdown' && event.pointerType === 'touch'))
      return;
    moveTo(clamp(timeOfX(scale, clientX - currentTarget.getBoundingClientRect().left), from, to));
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = (way: 1 | -1) => () => moveTo(event.shiftKey ? nextChange(lanes, time, way) : time + way * zoom.step);
    const zoomBy = (way: 1 | -1) => () => zoomTo(zooms[zooms.indexOf(zoom) + way]);
    const actions: Record<string, () => unknown> = {
      ArrowLeft: step(-1),
      ArrowDown: step(-1),
      ArrowRight: step(1),
      ArrowUp: step(1),
      PageDown: () => moveTo(time - 6 * zoom.step),
      PageUp: () => moveTo(time + 6 * zoom.step),
      Home: () => moveTo(whole.from),
      End: () => moveTo(whole.to),
      '+': zoomBy(1),
      '=': zoomBy(1),
      '-': zoomBy(-1),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  return (
    <section className="timeline" aria-label="Timeline">
      <div className="timeline-tools">
        <div className="timeline-steps">
          <IconButton icon={SkipBack} label="Previous change" onPress={() => moveTo(nextChange(lanes, time, -1))} />
          <IconButton icon={SkipForward} label="Next change" onPress={() => moveTo(nextChange(lanes, time, 1))} />
          <strong>{moment}</strong>
        </div>
        <div className="timeline-steps">
          <IconButton icon={ChevronLeft} label="Earlier" isDisabled={from <= whole.from} onPress={() => turn(-1)} />
          <Segmented
            label="How much time is shown"
            value={zoom.value}
            options={zooms}
            onChange={(value) => zoomTo(zooms.find((one) => one.value === value))}
          />
          <IconButton icon={ChevronRight} label="Later" isDisabled={to >= whole.to} onPress={() => turn(1)} />
        </div>
      </div>
      <div className="timeline-body">
        <Hatching id={hatching} />
        <div
          ref={plot}
          className="timeline-plot"
          role="slider"
          tabIndex={0}
          aria-label="Time"
          aria-valuemin={0}
          aria-valuemax={Math.round((whole.to - whole.from) / 1000)}
          aria-valuenow={Math.round((time - whole.from) / 1000)}
          aria-valuetext={moment}
          onPointerDown={onPointer}
          onPointerMove={onPointer}
          onPointerUp={onPointer}
          onKeyDown={onKeyDown}
        >
          {ticks.map(({ time: at, label, isMidnight }) => (
            <span
              key={at}
              className="timeline-tick"
              data-midnight={isMidnight || undefined}
              style={{ left: xOf(scale, at) }}
            >
              {xOf(scale, at) < width - 40 && label}
            </span>
          ))}
          <span className="timeline-scrubber" style={{ left: xOf(scale, time) }} />
        </div>
        {filled.map(({ title, lanes }) => (
          <div key={title}>
            <h3 className="timeline-title">{title}</h3>
            <ul className="plain-list" aria-label={title}>
              {lanes.map((lane) => (
                <li key={lane.id} className="timeline-lane">
                  <span className="timeline-name">
                    {lane.name} {lane.note && <small className="muted">{lane.note}</small>}
                  </span>
                  <span className="timeline-reading">{readingAt(lane, time)}</span>
                  <LanePicture lane={lane} scale={scale} hatching={hatching} />
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <Key groups={groups} hatching={hatching} />
    </section>
  );
}
