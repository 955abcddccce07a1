import type { AddressInfo } from 'node:net';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { DATE_ORDERS } from '../files/logs/stamps.ts';
import { writeProblem } from '../files/problem-file.ts';
import { ALTERNATIVES_CAP } from '../solver/learn/alternatives.ts';
import { InputError } from '../text/input-error.ts';
import { plainDigits } from '../text/numbers.ts';
import { unknownFieldWarnings } from '../text/unknown-fields.ts';
import { checkCommand } from './check.ts';
import { importCommand } from './import.ts';
import { openInput } from './input.ts';
import { HOST, serveEditor } from './serve.ts';
import { solveCommand } from './solve.ts';
import { EXIT, printJsonText, printLines, printMessage, printWarnings } from './terminal.ts';

const DEFAULT_PORT = 4173;

const wholeNumber = (most: number) => (typed: string) => {
  const text = plainDigits(typed);
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 0 or more.');
  if (Number(text) > most) throw new InvalidArgumentError(`It must be at most ${most}.`);
  return Number(text);
};
const count = wholeNumber(1_000_000_000);

function seconds(text: string): number {
  const value = plainDigits(text) ? Number(plainDigits(text).replace(',', '.')) : Number.NaN;
  if (!Number.isFinite(value) || value < 0) throw new InvalidArgumentError('It must be a number of seconds.');
  return value;
}

/** Runs the command line and returns its exit status. `editorRoot` is the folder of the built editor. */
export async function run(args: string[], editorRoot: string): Promise<number> {
  let status: number = EXIT.success;
  const program = new Command('discreet')
    .description('Finds the fewest sensors that tell carers what they must know, and nothing that must stay private.')
    .version(version)
    .configureOutput({ outputError: (text) => printMessage(text.trim()) })
    .exitOverride();
  const onFile = (name: string, description: string) =>
    program.command(name).description(description).argument('<file>', 'a plan or a problem');
  const judging = (name: string, description: string) =>
    onFile(name, description)
      .option('--json', 'print JSON')
      .option('--spare <N>', 'must-knows still hold with any N chosen sensors known to be dead', count)
      .option('--time-limit <seconds>', 'stop there, with the best that was found', seconds);
  const monitoring = (name: string, description: string) =>
    program
      .command(name)
      .description(description)
      .argument('<plan>', 'a plan with sensors from a shop')
      .option('--sensors <list>', 'ids or names, separated by commas, in place of the plan’s answer');

  program
    .command('serve')
    .description('serve the editor on this machine (the default)')
    .option('--port <N>', 'the port; 0 takes any free one', wholeNumber(65_535), DEFAULT_PORT)
    .action(async ({ port }) => {
      const server = await serveEditor(editorRoot, port);
      printLines([`Discreet is at http://${HOST}:${(server.address() as AddressInfo).port}/`]);
    });

  judging('solve', 'find the best selection')
    .option('--max-sensors <K>', 'choose at most K sensors, or "none" for no cap', (text) =>
      text === 'none' ? text : count(text),
    )
    .addOption(new Option('--prefer <goal>', 'what is best').choices(['fewest', 'cheapest']))
    .option('--all', `also list equally good selections, up to ${ALTERNATIVES_CAP}`)
    .addOption(new Option('--algorithm <name>', 'the search').choices(['learn', 'paper']).default('learn'))
    .option('--cache', 'with paper: reuse signature automata')
    .option('--adaptive', 'with paper: check the constraints that fail most first')
    .action(async (file, flags) => {
      status = await solveCommand(file, flags);
    });

  judging('check', 'judge exactly one selection')
    .requiredOption('--sensors <list>', 'ids or names, separated by commas; "" for none')
    .action(async (file, flags) => {
      status = await checkCommand(file, flags);
    });

  monitoring('export', 'print the monitor as a package for a hub')
    .requiredOption('--home-assistant', 'for Home Assistant, as YAML')
    .option('--notify <service>', 'where alerts go, such as notify.mobile_app_anns_phone')
    .option('--card', 'print the dashboard card in place of the package')
    .action(async (plan, flags) => (await import('./export.ts')).exportCommand(plan, flags));

  onFile('compile', 'print the problem that a plan stands for')
    .option('--json', 'has no effect: a problem is always JSON')
    .action(async (file) => {
      const { whole: problem } = (await openInput(file, {})).context.prepared;
      printJsonText(writeProblem(problem));
      printWarnings(unknownFieldWarnings(problem));
    });

  monitoring('rehearse', 'print the log of some simulated days, as Home Assistant’s CSV')
    .option('--days <N>', 'how many days', count, 7)
    .option('--seed <S>', 'the same seed gives the same days', wholeNumber(Number.MAX_SAFE_INTEGER), 1)
    .action(async (plan, flags) => (await import('./rehearse.ts')).rehearseCommand(plan, flags));

  program
    .command('import')
    .description('print the plan of a Sweet Home 3D file or of a picture, and its doubts on standard error')
    .argument('<file>', 'a .sh3d or .sh3x file, or a floor plan as a PNG or JPEG')
    .option('--json', 'has no effect: a plan is always JSON')
    .action(importCommand);

  monitoring('replay', 'run the monitor over a log, from its first row to its last')
    .argument('<log>', 'Home Assistant’s CSV or JSON, CASAS text, or a spreadsheet saved as CSV')
    .option('--json', 'print JSON')
    .addOption(new Option('--dates <order>', 'how to read a date such as 01/02/2026').choices(DATE_ORDERS))
    .action(async (plan, log, flags) => (await import('./replay.ts')).replayCommand(plan, log, flags));

  program
    .command('mark')
    .description('mark the hand-ins for an exercise sheet')
    .argument('<sheet>', 'the sheet’s file')
    .argument('<hand-ins...>', 'files, or folders of them')
    .option('--json', 'print JSON')
    .addOption(new Option('--csv', 'print CSV, for a spreadsheet').conflicts('json'))
    .action(async (sheet, handIns, flags) => {
      status = await (await import('./mark.ts')).markCommand(sheet, handIns, flags);
    });

  try {
    await program.parseAsync(!args[0] || args[0].startsWith('--port') ? ['serve', ...args] : args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
    printMessage(error instanceof InputError ? error.message : `Discreet failed, through a fault of its own: ${error}`);
    return error instanceof InputError ? EXIT.badInput : EXIT.bug;
  }
}
