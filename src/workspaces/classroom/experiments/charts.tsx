import { CartesianGrid, Legend, Line, LineChart, ReferenceArea, Tooltip, XAxis, YAxis } from 'recharts';
import { type Measurement, type Stay, VARIANTS, type Variant } from '../../../analysis/classroom/measurements.ts';
import { sizeOf } from './experiment-store.ts';

const PENS: Record<Variant, { stroke: string; strokeDasharray?: string }> = {
  baseline: { stroke: 'var(--ink)' },
  cache: { stroke: 'var(--amber)', strokeDasharray: '10 5' },
  adaptive: { stroke: 'var(--plum)', strokeDasharray: '3 4' },
  both: { stroke: 'var(--focus)', strokeDasharray: '10 4 2 4' },
  learn: { stroke: 'var(--teal)' },
};
const AXIS = { tickMargin: 6, stroke: 'var(--line-strong)', tick: { fill: 'var(--muted)' } };
const TIP = { background: 'var(--surface)', border: '1px solid var(--line)', borderRadius: 8 };

const describeTime = (ms: number): string =>
  ms >= 1000 ? `${Number((ms / 1000).toPrecision(3))} s` : `${Number(ms.toPrecision(3))} ms`;

export function TimeChart({ runs }: { runs: Measurement[] }) {
  const data = [...new Set(runs.map(sizeOf))].map((size) => ({
    size,
    ...Object.fromEntries(runs.filter((run) => sizeOf(run) === size).map(({ variant, ms }) => [variant, ms])),
  }));
  const powers = runs.map(({ ms }) => Math.log10(ms));
  const [least, most] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const ticks = Array.from({ length: most - least + 1 }, (_, at) => 10 ** (least + at));
  return (
    <LineChart
      responsive
      className="chart chart-time"
      data={data}
      title="Running time against grid size"
      margin={{ top: 12, right: 5 }}
    >
      <CartesianGrid stroke="var(--line)" vertical={false} />
      <XAxis dataKey="size" padding={{ left: 20, right: 20 }} {...AXIS} />
      <YAxis
        scale="log"
        domain={[10 ** least, 10 ** most]}
        ticks={ticks}
        tickFormatter={describeTime}
        width="auto"
        {...AXIS}
      />
      <Tooltip formatter={(ms) => describeTime(Number(ms))} contentStyle={TIP} isAnimationActive={false} />
      <Legend iconType="plainline" iconSize={20} itemSorter={null} />
      {Object.entries(PENS).map(([variant, pen]) => (
        <Line
          key={variant}
          dataKey={variant}
          name={VARIANTS[variant as Variant]}
          strokeWidth={variant === 'learn' ? 4 : 2.2}
          dot={{ fill: pen.stroke, strokeWidth: 0, r: 3.5 }}
          isAnimationActive={false}
          {...pen}
        />
      ))}
    </LineChart>
  );
}

/** The size of the sets being tried, over time. The area under each step is split by the kinds of check made in it. */
export function SteppingChart({ title, stays }: { title: string; stays: Stay[] }) {
  const data = stays.flatMap(({ size, from, to }) => [from, to].map((ms) => ({ ms, size })));
  return (
    <LineChart responsive className="chart chart-stepping" data={data} title={title} margin={{ top: 12, right: 40 }}>
      <XAxis dataKey="ms" type="number" tickFormatter={describeTime} {...AXIS} />
      <YAxis
        domain={[0, stays[0]!.size]}
        allowDecimals={false}
        tickFormatter={(size) => `k = ${size}`}
        width="auto"
        {...AXIS}
      />
      {stays.flatMap(({ size, from, to, discriminate, conflate }) => {
        const split = (size * discriminate) / (discriminate + conflate);
        const step = { x1: from, x2: to, fillOpacity: 1 };
        return [
          <ReferenceArea key={`${size} below`} {...step} y1={0} y2={split} fill="var(--checks-discriminate)" />,
          <ReferenceArea key={`${size} above`} {...step} y1={split} y2={size} fill="var(--plum)" />,
        ];
      })}
      <Line
        dataKey="size"
        stroke="var(--ink)"
        strokeWidth={2}
        dot={false}
        activeDot={false}
        isAnimationActive={false}
      />
    </LineChart>
  );
}
