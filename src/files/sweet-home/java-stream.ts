// Java's object serialisation, read as plain data. No class is looked up and nothing is run.

import { InputError } from '../../text/input-error.ts';
import { LIMITS } from '../limits.ts';

export type JavaValue = null | boolean | number | string | JavaValue[] | JavaObject;

export class JavaObject {
  readonly fields = new Map<string, JavaValue>();
  /** The objects that its classes wrote beside their fields, such as a list's items. */
  readonly extras: JavaValue[] = [];
}

class JavaClass {
  flags = 0;
  fields: { type: string; name: string }[] = [];
  /** From its first ancestor down to itself. */
  lineage: JavaClass[] = [];

  constructor(readonly name: string) {}
}

const HEADER = 0xaced0005;
const FIRST_HANDLE = 0x7e0000;
const TAG = {
  null: 0x70,
  reference: 0x71,
  classDescription: 0x72,
  object: 0x73,
  string: 0x74,
  array: 0x75,
  class: 0x76,
  block: 0x77,
  endOfBlock: 0x78,
  longBlock: 0x7a,
  longString: 0x7c,
  enum: 0x7e,
};
const FLAG = { writesExtras: 1, external: 4 };
const MOST_ANCESTORS = 20;

const damaged = (cause: string) => new InputError(`The home in this file is cut short or damaged: ${cause}.`);

/** The first object of a stream, or an `InputError`. Objects may refer to each other in circles. */
export function readJavaStream(bytes: Uint8Array): JavaValue {
  try {
    return new JavaStream(bytes).root();
  } catch (error) {
    // The stack ran out, which Firefox reports by a class of its own.
    if (!(error instanceof Error) || !['RangeError', 'InternalError'].includes(error.name)) throw error;
    throw new InputError('The home in this file is nested too deeply to be read.');
  }
}

class JavaStream {
  private readonly view: DataView;
  private readonly handles: (JavaValue | JavaClass)[] = [];
  private at = 0;
  private values = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  root(): JavaValue {
    if (this.count(4) !== HEADER) throw damaged('it does not begin as Sweet Home 3D writes it');
    return this.value();
  }

  /** Passes over so many bytes, and gives where they begin. */
  private take(length: number): number {
    if (length > this.bytes.length - this.at) throw damaged('it ends too soon');
    this.at += length;
    return this.at - length;
  }

  private count(width: number): number {
    return this.bytes.subarray(this.take(width), this.at).reduce((sum, byte) => sum * 256 + byte, 0);
  }

  /** Java writes each UTF-16 unit as UTF-8 would write that number, which `TextDecoder` refuses for half a pair. */
  private text(length = this.count(2)): string {
    const bytes = this.bytes.subarray(this.take(length), this.at);
    const units: string[] = [];
    for (let at = 0; at < length; ) {
      const lead = bytes[at++]!;
      const more = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : 2;
      let unit = more === 0 ? lead : lead & (0x3f >> more);
      for (let left = more; left > 0; left--) unit = (unit << 6) | ((bytes[at++] ?? 0) & 0x3f);
      units.push(String.fromCharCode(unit));
    }
    return units.join('');
  }

  private remember<Item extends JavaValue | JavaClass>(item: Item): Item {
    this.handles.push(item);
    return item;
  }

  private spend(values: number): void {
    this.values += values;
    if (this.values > LIMITS.oldHomeValues)
      throw new InputError(`This home holds more than ${LIMITS.oldHomeValues.toLocaleString('en')} values, the limit.`);
  }

  private value(): JavaValue {
    const item = this.item();
    return item instanceof JavaClass ? null : item;
  }

  private item(): JavaValue | JavaClass {
    this.spend(1);
    switch (this.count(1)) {
      case TAG.null:
        return null;
      case TAG.reference: {
        const known = this.handles[this.count(4) - FIRST_HANDLE];
        if (known === undefined) throw damaged('it refers to a part that it does not hold');
        return known;
      }
      case TAG.classDescription:
        return this.classDescription();
      case TAG.object:
        return this.object(this.itsClass());
      case TAG.string:
        return this.remember(this.text());
      case TAG.longString:
        return this.remember(this.text(this.count(8)));
      case TAG.array:
        return this.array(this.itsClass());
      case TAG.class:
        return this.remember(this.itsClass());
      case TAG.enum: {
        this.itsClass();
        const constant = this.remember(new JavaObject());
        constant.fields.set('name', this.value());
        return constant;
      }
      default:
        throw damaged(`byte ${this.at} is not understood`);
    }
  }

  private itsClass(): JavaClass {
    const item = this.item();
    if (item instanceof JavaClass) return item;
    throw damaged('a part has no kind');
  }

  private classDescription(): JavaClass {
    const described = this.remember(new JavaClass(this.text()));
    this.take(8); // Its version.
    described.flags = this.count(1);
    described.fields = Array.from({ length: this.count(2) }, () => {
      const field = { type: String.fromCharCode(this.count(1)), name: this.text() };
      if (field.type === 'L' || field.type === '[') this.item(); // The name of its class.
      return field;
    });
    this.extras([]);
    const parent = this.item();
    described.lineage = [...(parent instanceof JavaClass ? parent.lineage : []), described];
    if (described.lineage.length > MOST_ANCESTORS) throw damaged('a part has too many kinds');
    return described;
  }

  private object({ flags, lineage }: JavaClass): JavaObject {
    const object = this.remember(new JavaObject());
    this.spend(lineage.length);
    if (flags & FLAG.external) this.extras(object.extras);
    else
      for (const ancestor of lineage) {
        for (const { type, name } of ancestor.fields) object.fields.set(name, this.typed(type));
        if (ancestor.flags & FLAG.writesExtras) this.extras(object.extras);
      }
    return object;
  }

  private extras(found: JavaValue[]): void {
    for (let tag = this.count(1); tag !== TAG.endOfBlock; tag = this.count(1)) {
      if (tag === TAG.block || tag === TAG.longBlock) this.take(this.count(tag === TAG.block ? 1 : 4));
      else {
        this.at--;
        found.push(this.value());
      }
    }
  }

  private array({ name }: JavaClass): JavaValue[] {
    const items = this.remember<JavaValue[]>([]);
    const [type, length] = [name.charAt(1), this.count(4)];
    // Bytes are a picture or a model, which no plan needs.
    if (type === 'B') this.take(length);
    else for (let left = length; left > 0; left--) items.push(this.typed(type));
    return items;
  }

  private typed(type: string): JavaValue {
    if (type === 'L' || type === '[') return this.value();
    this.spend(1);
    if (type === 'Z') return this.count(1) !== 0;
    if (type === 'F') return this.view.getFloat32(this.take(4));
    if (type === 'D') return this.view.getFloat64(this.take(8));
    if (type === 'I') return this.view.getInt32(this.take(4));
    if (type === 'J') return Number(this.view.getBigInt64(this.take(8)));
    if (type === 'S' || type === 'C') return this.view.getInt16(this.take(2));
    if (type === 'B') return this.view.getInt8(this.take(1));
    throw damaged('a value has no known type');
  }
}
