/** The exit statuses that outside scripts rely on. */
export const EXIT = { success: 0, unmet: 1, badInput: 2, stopped: 3, bug: 70 } as const;

/** Characters that would move the cursor, start an escape sequence or reverse the text around them. */
const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const plain = (line: string) => line.replace(/[\t\r\n]+/g, ' ').replace(CONTROLS, '');

/** Each string is one line, whatever it holds. */
export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${plain(line)}\n`).join(''));
}

/** Controls are escaped, not dropped, so that a script still reads exact ids. */
export function printJsonText(json: string): void {
  const escaped = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(
    `${json.trimEnd().replace(CONTROLS, (control) => (control === '\n' ? control : escaped(control)))}\n`,
  );
}

export const printJson = (value: unknown): void => printJsonText(JSON.stringify(value));

export function printMessage(message: string): void {
  process.stderr.write(`${plain(message)}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) printMessage(`Warning: ${warning}`);
}

/** Keeps the line ends that spreadsheets expect. */
export function printCsv(csv: string): void {
  process.stdout.write(csv.split('\r\n').map(plain).join('\r\n'));
}
