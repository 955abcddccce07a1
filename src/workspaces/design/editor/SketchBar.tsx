import { ArrowRight, Undo2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { sketchTo } from '../../../canvas/tools/sketch-tool.ts';
import type { Tool } from '../../../canvas/tools/tool.ts';
import { namesOf } from '../../../plan/names.ts';
import { nextStops } from '../../../plan/sketching.ts';
import { setTool, useEditor } from '../../../store/editor-store.ts';
import { usePlan } from '../../../store/plan-store.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { MenuButton } from '../../../ui/Menu.tsx';

/** The sketch so far in words, and all that it takes to make one without a pointer. */
export function SketchBar({ tool }: { tool: Tool }) {
  const plan = usePlan();
  const sketch = useEditor((state) => state.sketch);
  const line = useRef<HTMLOutputElement>(null);
  useEffect(() => {
    if (sketch.length > 0) line.current?.scrollTo({ left: line.current.scrollWidth });
  }, [sketch]);

  const stops = plan.start === null ? [] : [plan.start, ...sketch];
  const { place } = namesOf(plan);
  const next = stops.length > 0 ? nextStops(plan, stops.at(-1)!) : [];
  const commands = next.map((id) => ({ label: place(id), run: () => sketchTo(id) }));
  const fault = stops.length === 0 ? 'Choose a start first: select a room' : `Add a door to ${place(stops[0]!)} first`;
  return (
    <section className="island sketch-bar" aria-label="Sketch">
      <output ref={line}>{next.length === 0 && sketch.length === 0 ? fault : stops.map(place).join(' → ')}</output>
      <MenuButton label="Next place" groups={[{ commands }]} placement="top">
        <Button variant="quiet" icon={ArrowRight} isDisabled={next.length === 0}>
          Next
        </Button>
      </MenuButton>
      <IconButton icon={Undo2} label="Step back" isDisabled={sketch.length === 0} onPress={tool.stepBack} />
      <Button variant="quiet" onPress={() => setTool('select')}>
        Cancel
      </Button>
      <Button variant="primary" isDisabled={sketch.length === 0} onPress={tool.finish}>
        Done
      </Button>
    </section>
  );
}
