import { BookOpen } from 'lucide-react';
import { type Example, MYRA_STAGES, OTHER_EXAMPLES, openExample } from '../store/examples.ts';
import { attempt } from '../store/notices.ts';
import { navigate } from '../store/route.ts';
import { Button } from '../ui/Button.tsx';
import { MenuButton } from '../ui/Menu.tsx';

const opening = ({ file, title }: Example) => ({ label: title, run: () => attempt(() => openExample(file)) });

const GROUPS = [
  { commands: [{ label: 'Myra’s story, step by step', run: () => navigate('explain', 'story') }] },
  { title: 'Myra’s house (fictional)', commands: MYRA_STAGES.map(opening) },
  { title: 'More homes (fictional)', commands: OTHER_EXAMPLES.map(opening) },
];

export function ExamplesMenu() {
  return (
    <MenuButton label="Examples" groups={GROUPS} placement="bottom end">
      <Button icon={BookOpen}>
        <span className="header-word">Examples</span>
      </Button>
    </MenuButton>
  );
}
