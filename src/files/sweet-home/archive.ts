import { InputError } from '../../text/input-error.ts';
import { isZip } from '../file-kinds.ts';
import { inMegabytes, LIMITS, refuseLargerThan } from '../limits.ts';
import { readXml, type XmlElement } from '../xml.ts';
import { filesInZip, type ZippedFile } from '../zip.ts';
import { oldHomeAsXml } from './old-home.ts';

/** The home in a Sweet Home 3D file of any version, as Home.xml has it. Its models and textures are never read. */
export async function homeIn(file: Blob): Promise<XmlElement> {
  refuseLargerThan(LIMITS.sweetHomeBytes, file.size);
  if (file.size === 0) throw new InputError('The file is empty.');
  if (!(await isZip(file))) throw new InputError('This is not a Sweet Home 3D file, which would be a zip archive.');
  const { name, size, unpack } = await homeFileOf(file);
  if (size > LIMITS.homeXmlBytes) {
    const [unpacked, limit] = [size, LIMITS.homeXmlBytes].map(inMegabytes);
    throw new InputError(`The file's ${name} unpacks to ${unpacked}, and the limit is ${limit}.`);
  }
  const bytes = await unpack();
  return name === 'Home' ? oldHomeAsXml(bytes) : readXml(bytes, name);
}

async function homeFileOf(archive: Blob): Promise<ZippedFile> {
  let old: ZippedFile | undefined;
  for await (const file of filesInZip(archive)) {
    if (file.name === 'Home.xml') return file;
    if (file.name === 'Home') old = file;
  }
  if (old) return old;
  throw new InputError('This zip archive is not a Sweet Home 3D file: it has no Home.xml.');
}
