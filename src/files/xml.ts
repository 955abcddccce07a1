import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError } from '../text/input-error.ts';
import { LIMITS } from './limits.ts';
import { decodeText } from './text.ts';

export type { XmlElement };

/**
 * The root element of an XML file, or an `InputError` about `subject`, such as "The file". A DOCTYPE is passed over,
 * so nothing is fetched and no entity is expanded but XML's own.
 */
export function readXml(bytes: Uint8Array, subject: string): XmlElement {
  const text = decodeText(bytes).trim();
  if (text === '') throw new InputError(`${subject} is empty.`);
  if (!text.startsWith('<')) throw new InputError(`${subject} is not XML.`);
  if (text.split('<', LIMITS.xmlTags + 2).length > LIMITS.xmlTags + 1)
    throw new InputError(`${subject} has more than ${LIMITS.xmlTags.toLocaleString('en')} tags, which is the limit.`);
  try {
    // Java programs write control characters, which XML forbids, just as they were typed.
    return parseXml(text.replace(/&#(?:x0*1?[\da-f]|0*(?:[12]?\d|3[01]));|[^\P{Cc}\n]/giu, ' ')).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw new InputError(`${subject} is nested too deeply to be read.`);
    const cause = error.message.split(' (line ')[0]!.slice(0, 100);
    throw new InputError(`${subject} is cut short or damaged: its XML goes wrong on line ${error.line} (${cause}).`);
  }
}

/** The elements directly inside one, or only those with a given name. */
export const childrenOf = (parent: XmlElement, name?: string): XmlElement[] =>
  parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === (name ?? child.name),
  );
