import { InputError } from '../text/input-error.ts';

/** What Windows-1252 puts at 0x80 to 0x9f. Some releases of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252. Refuses what would come out garbled. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const body = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(body);
  } catch {
    const text = new TextDecoder('windows-1252')
      .decode(body)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_EXTRAS.charAt(control.charCodeAt(0) - 0x80));
    if (looksWestern(text)) return text;
    throw new InputError('The file’s text is in a mixed or unknown encoding. Save it again as UTF-8.');
  }
}

const countIn = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

/** Western accents come singly or in pairs. Other code pages give long runs, and damaged UTF-8 gives "Ã©" and its like. */
function looksWestern(text: string): boolean {
  const suspect = countIn(text, /[^\p{ASCII}]{4,}|[ÂÃ][\xa0-\xbf]|â€[^\p{ASCII}]/gu);
  return 2 * suspect <= countIn(text, /[^\p{ASCII}]/gu);
}

/** Every format that we read opens with an ASCII character, so without a mark its zero byte gives the order away. */
function utf16Order([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return null;
}

const PIECE_BYTES = 1 << 18;

/** As `decodeText`, a piece at a time, so that a huge file is never held whole. Every line ends in a bare line feed. */
export async function* textPieces(file: Blob): AsyncGenerator<{ text: string; share: number }> {
  const bytesIn = async (from: number, to: number) => new Uint8Array(await file.slice(from, to).arrayBuffer());
  const wide = utf16Order(await bytesIn(0, 2));
  const wideDecoder = wide && new TextDecoder(wide);
  let wasReturn = false;
  for (let from = 0; from < file.size; ) {
    let bytes = await bytesIn(from, from + PIECE_BYTES);
    // No character goes on past an ASCII byte.
    if (!wide && from + bytes.length < file.size)
      bytes = bytes.subarray(0, bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length);
    from += bytes.length;
    const text = wideDecoder ? wideDecoder.decode(bytes, { stream: true }) : decodeText(bytes);
    const rest = wasReturn && text.startsWith('\n') ? text.slice(1) : text;
    wasReturn = text.endsWith('\r');
    yield { text: rest.replace(/\r\n?/g, '\n'), share: from / file.size };
  }
}

/** Counts line feeds without decoding anything, or carriage returns where there are none. */
export async function lineCountOf(file: Blob): Promise<number> {
  const step = 4 * PIECE_BYTES;
  let lines = 0;
  for (let from = 0; from < file.size; from += step) {
    const bytes = new Uint8Array(await file.slice(from, from + step).arrayBuffer());
    const end = bytes.includes(0x0a) ? 0x0a : 0x0d;
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === end) lines++;
  }
  return lines;
}
