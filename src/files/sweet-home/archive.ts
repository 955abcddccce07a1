import {
  BlobReader,
  ERR_ENCRYPTED,
  type FileEntry,
  Uint8ArrayWriter,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { InputError } from '../../text/input-error.ts';
import { isZip } from '../json.ts';
import { inMegabytes, LIMITS, refuseLargerThan } from '../limits.ts';
import { readXml, type XmlElement } from '../xml.ts';
import { oldHomeAsXml } from './old-home.ts';

const MOST_ENTRIES = 50_000;
const OPTIONS = { useWebWorkers: false, checkCrc32: true, strictness: 'tolerant' } as const;

/** The home in a Sweet Home 3D file of any version, as Home.xml has it. Its models and textures are never read. */
export async function homeIn(file: Blob): Promise<XmlElement> {
  refuseLargerThan(LIMITS.sweetHomeBytes, file.size);
  if (file.size === 0) throw new InputError('The file is empty.');
  if (!(await isZip(file))) throw new InputError('This is not a Sweet Home 3D file, which would be a zip archive.');
  const { name, bytes } = await extract(new ZipReader(new BlobReader(file), OPTIONS)).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    if (error instanceof Error && error.message === ERR_ENCRYPTED) throw new InputError('The file has a password.');
    throw new InputError('The file is cut short or damaged: its zip archive cannot be unpacked.');
  });
  return name === 'Home' ? oldHomeAsXml(bytes) : readXml(bytes, name);
}

async function extract(archive: ZipReader<Blob>): Promise<{ name: string; bytes: Uint8Array }> {
  const entry = await homeEntryOf(archive);
  const { filename: name, uncompressedSize } = entry;
  // The reader stops as soon as an entry outgrows the size that it declares.
  if (uncompressedSize <= LIMITS.homeXmlBytes) return { name, bytes: await entry.getData(new Uint8ArrayWriter()) };
  const [size, limit] = [uncompressedSize, LIMITS.homeXmlBytes].map(inMegabytes);
  throw new InputError(`The file's ${name} unpacks to ${size}, and the limit is ${limit}.`);
}

async function homeEntryOf(archive: ZipReader<Blob>): Promise<FileEntry> {
  let old: FileEntry | undefined;
  let count = 0;
  for await (const entry of archive.getEntriesGenerator()) {
    if (++count > MOST_ENTRIES)
      throw new InputError(`The archive holds more than ${MOST_ENTRIES.toLocaleString('en')} files, the limit.`);
    if (entry.directory) continue;
    if (entry.filename === 'Home.xml') return entry;
    if (entry.filename === 'Home') old = entry;
  }
  if (old) return old;
  throw new InputError('This zip archive is not a Sweet Home 3D file: it has no Home.xml.');
}
