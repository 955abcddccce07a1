import { Minus, Plus } from 'lucide-react';
import { useRef } from 'react';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import type { Hit } from '../../../drawing/hits.ts';
import { addCorner, removeCorner } from '../../../plan/edits/corners.ts';
import type { Point } from '../../../plan/plan.ts';
import { useEditor } from '../../../store/editor-store.ts';
import { edit, usePlan } from '../../../store/plan-store.ts';
import type { Command } from '../../../ui/command.ts';
import { CommandMenu } from '../../../ui/Menu.tsx';
import { selectionMenu } from './commands.ts';

export interface MenuRequest {
  position: ScreenPoint;
  at: Point;
  hit: Hit | null;
}

function cornerCommands({ hit, at }: MenuRequest): Command[] {
  if (!hit) return [];
  const { item, corner, edge } = hit;
  if (corner !== undefined)
    return [
      { label: 'Remove this corner', icon: Minus, run: () => edit((plan) => removeCorner(plan, item.id, corner)) },
    ];
  return edge === undefined
    ? []
    : [{ label: 'Add a corner here', icon: Plus, run: () => edit((plan) => addCorner(plan, item.id, at)) }];
}

export function ContextMenu({ request, onClose }: { request: MenuRequest; onClose(): void }) {
  const anchor = useRef<HTMLDivElement>(null);
  const selection = useEditor((state) => state.selection);
  const groups = [{ commands: cornerCommands(request) }, ...selectionMenu(usePlan(), selection)];
  return (
    <>
      <div ref={anchor} className="menu-anchor" style={request.position} />
      <CommandMenu
        label="Actions"
        groups={groups}
        triggerRef={anchor}
        placement="bottom start"
        offset={2}
        onClose={onClose}
      />
    </>
  );
}
