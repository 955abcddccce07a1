import { BlobReader, ERR_ENCRYPTED, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { InputError } from '../../text/input-error.ts';
import { isZip } from '../json.ts';
import { inMegabytes, LIMITS, refuseLargerThan } from '../limits.ts';

const MOST_ENTRIES = 50_000;
const OPTIONS = { useWebWorkers: false, checkCrc32: true, strictness: 'tolerant' } as const;

const TOO_OLD =
  'This file comes from a Sweet Home 3D older than version 5.3, and has no Home.xml. ' +
  'Open it in a newer Sweet Home 3D and save it again.';

/** The Home.xml of a Sweet Home 3D file. Its models and textures are never read. */
export async function homeXmlIn(file: Blob): Promise<Uint8Array> {
  refuseLargerThan(LIMITS.sweetHomeBytes, file.size);
  if (file.size === 0) throw new InputError('The file is empty.');
  if (!(await isZip(file))) throw new InputError('This is not a Sweet Home 3D file, which would be a zip archive.');
  try {
    return await extract(new ZipReader(new BlobReader(file), OPTIONS));
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof Error && error.message === ERR_ENCRYPTED) throw new InputError('The file has a password.');
    throw new InputError('The file is cut short or damaged: its zip archive cannot be unpacked.');
  }
}

async function extract(archive: ZipReader<Blob>): Promise<Uint8Array> {
  let [isOld, count] = [false, 0];
  for await (const entry of archive.getEntriesGenerator()) {
    if (++count > MOST_ENTRIES)
      throw new InputError(`The archive holds more than ${MOST_ENTRIES.toLocaleString('en')} files, the limit.`);
    isOld ||= entry.filename === 'Home';
    if (entry.directory || entry.filename !== 'Home.xml') continue;
    // The reader stops as soon as an entry outgrows the size that it declares.
    if (entry.uncompressedSize <= LIMITS.homeXmlBytes) return entry.getData(new Uint8ArrayWriter());
    const [size, limit] = [entry.uncompressedSize, LIMITS.homeXmlBytes].map(inMegabytes);
    throw new InputError(`The file's Home.xml unpacks to ${size}, and the limit is ${limit}.`);
  }
  throw new InputError(isOld ? TOO_OLD : 'This zip archive is not a Sweet Home 3D file: it has no Home.xml.');
}
