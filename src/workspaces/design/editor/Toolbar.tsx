import { ChevronDown } from 'lucide-react';
import { memo } from 'react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { setTool, useEditor } from '../../../store/editor-store.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { IconMenu } from '../../../ui/Menu.tsx';
import { IDEAL_CANDIDATES, TOOLS, toolCommand, toolGroups, useSensorKinds } from './tool-list.ts';

export const Toolbar = memo(function Toolbar() {
  const tool = useEditor((state) => state.tool);
  const kinds = useSensorKinds();
  const hasSensors = usePlanStore(({ settled }) => settled.sensors.length > 0);
  return (
    <AriaToolbar className="island toolbar" aria-label="Tools">
      {toolGroups(kinds).map(({ label, tools, more = [] }) => {
        const isOn = tools.includes(tool);
        const { icon: Icon, shortcut } = TOOLS[isOn ? tool : tools[0]];
        const groups = [
          { commands: tools.map(toolCommand) },
          { title: 'Candidates everywhere', commands: more },
          { title: 'Or the paper’s ideal sensors', commands: more.length > 0 && !hasSensors ? IDEAL_CANDIDATES : [] },
        ];
        return (
          <div key={label} className="tool" data-on={isOn || undefined} title={`${label} (${shortcut})`}>
            <Button variant="quiet" aria-pressed={isOn} aria-label={label} onPress={() => setTool(tools[0])}>
              <Icon size={16} aria-hidden />
              <span className="tool-label">{label}</span>
            </Button>
            {tools.length > 1 && (
              <IconMenu
                icon={ChevronDown}
                label={`${label} tools`}
                groups={groups}
                opener={`More ${label.toLowerCase()} tools`}
              />
            )}
          </div>
        );
      })}
    </AriaToolbar>
  );
});
