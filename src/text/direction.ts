/*
 * Two right-to-left names with only a sign between them swap places: "A → B" is shown as if it ran from B to A.
 * Unicode's isolates prevent that, and as they are characters they work alike in the page, on a canvas and in a file.
 * Text for people has them. Text that is stored, typed or read by a program does not.
 */

/** The blocks that Unicode keeps for right-to-left scripts, and the right-to-left mark. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Isolates, and the older embeddings and overrides, which could reach beyond a name. */
const ISOLATES = /[\u202a-\u202e\u2066-\u2069]/g;

export const withoutIsolates = (text: string): string => text.replace(ISOLATES, '');

/** Someone's text, made fit to stand in a sentence. Left-to-right text needs nothing, and gets nothing. */
export function isolated(text: string): string {
  const bare = withoutIsolates(text);
  return RIGHT_TO_LEFT.test(bare) ? `\u2068${bare}\u2069` : bare;
}
