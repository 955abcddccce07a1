import { Download, FileJson, Image, Printer, Shapes } from 'lucide-react';
import { type Chosen, describeChosen } from '../analysis/agreement.ts';
import { selectionMarks } from '../drawing/marks.ts';
import { namesOf } from '../plan/names.ts';
import type { Floor, Plan } from '../plan/plan.ts';
import { useChosen } from '../store/chosen-store.ts';
import { attempt, notify } from '../store/notices.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { navigate } from '../store/route.ts';
import { ask } from '../store/solver.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/device-files.ts';
import { MenuButton } from '../ui/Menu.tsx';
import { svgToPng } from '../ui/svg-to-png.ts';
import { saveAsFile } from './file-commands.ts';

async function exportPicture(plan: Plan, floor: Floor, chosen: Chosen | null, kind: 'png' | 'svg') {
  const { planSvg } = await import('../files/plan-svg.ts');
  const caption = chosen ? describeChosen(plan, chosen) : undefined;
  const svg = planSvg(plan, floor.id, selectionMarks(plan, chosen?.selection ?? []), { caption });
  const name = plan.floors.length > 1 ? `${plan.name}, ${namesOf(plan).floor(floor.id)}` : plan.name;
  if (kind === 'svg') download(name, kind, svg, 'image/svg+xml');
  else download(name, kind, await svgToPng(svg), 'image/png');
  if (!chosen) notify('There is no answer at the moment, so the picture shows no chosen sensors.');
}

async function exportProblem(plan: Plan) {
  download(plan.name, 'problem.json', await ask('compileToText', [plan]), 'application/json');
  if (plan.goal.maxSensors !== null || plan.goal.spares > 0) {
    notify('A problem file holds no limit on sensors and no spares. Give them as --max-sensors and --spare.');
  }
}

const OPENER = (
  <Button icon={Download}>
    <span className="header-word">Export</span>
  </Button>
);

export function ExportMenu() {
  const plan = usePlanStore((state) => state.settled);
  const chosen = useChosen();
  const pictures = plan.floors.map((floor) => ({
    title: plan.floors.length > 1 ? namesOf(plan).floor(floor.id) : undefined,
    commands: [
      { label: 'Picture (PNG)', icon: Image, run: () => attempt(() => exportPicture(plan, floor, chosen, 'png')) },
      { label: 'Drawing (SVG)', icon: Shapes, run: () => attempt(() => exportPicture(plan, floor, chosen, 'svg')) },
    ],
  }));
  const others = [
    { label: 'Summary to print', icon: Printer, run: () => navigate('explain', 'summary') },
    { label: 'Problem for the solver (JSON)', icon: FileJson, run: () => attempt(() => exportProblem(plan)) },
    saveAsFile,
  ];
  return (
    <MenuButton label="Export" groups={[...pictures, { commands: others }]} placement="bottom end">
      {OPENER}
    </MenuButton>
  );
}
