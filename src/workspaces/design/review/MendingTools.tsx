import type { Plan } from '../../../plan/plan.ts';
import { setTool, showFloor, type ToolName, useEditor } from '../../../store/editor-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { TOOLS } from '../editor/tool-list.ts';

const LABELS = { enclosed: 'Add', split: 'Split', merge: 'Merge', door: 'Door', opening: 'Opening', stairs: 'Stairs' };

type MendingTool = keyof typeof LABELS;

export const waysToAdd = ({ floors }: Plan): MendingTool[] =>
  floors.length > 1 ? ['door', 'opening', 'stairs'] : ['door', 'opening'];

export function takeUp(tool: ToolName, floor: string): void {
  showFloor(floor);
  setTool(tool);
}

/** Buttons that take up a tool on a floor, and put it down again. */
export function MendingTools({ floor, tools }: { floor: string; tools: MendingTool[] }) {
  const inHand = useEditor((state) => state.tool);
  return (
    <div className="mending-tools">
      {tools.map((tool) => (
        <Button
          key={tool}
          icon={TOOLS[tool].icon}
          aria-pressed={inHand === tool}
          onPress={() => takeUp(inHand === tool ? 'select' : tool, floor)}
        >
          {LABELS[tool]}
        </Button>
      ))}
    </div>
  );
}
