import { FormatError } from '../common/format-error';
import { checkLimit } from '../common/limits';

/** `[CLASS :slot value …]`. Names are in lower case, without their package. */
export class LispObject {
  readonly slots = new Map<string, LispValue>();

  constructor(readonly type: string) {}

  object(slot: string): LispObject | undefined {
    const value = this.slots.get(slot);
    return value instanceof LispObject ? value : undefined;
  }

  list(slot: string): readonly LispValue[] {
    const value = this.slots.get(slot);
    return Array.isArray(value) ? value : [];
  }

  objects(slot: string): LispObject[] {
    return this.list(slot).filter((value) => value instanceof LispObject);
  }

  /** A string, or a keyword's name. */
  text(slot: string): string | undefined {
    const value = this.slots.get(slot);
    return typeof value === 'string' ? value : undefined;
  }

  /** A number, brought into the range. */
  number(slot: string, least: number, most: number): number | undefined {
    const value = this.slots.get(slot);
    return typeof value === 'number' ? Math.max(least, Math.min(most, value)) + 0 : undefined;
  }

  integer(slot: string, least: number, most: number): number | undefined {
    const value = this.number(slot, least, most);
    return value === undefined ? undefined : Math.round(value) + 0;
  }

  isSet(slot: string): boolean {
    return this.slots.get(slot) !== undefined;
  }
}

/** `NIL` is `undefined`, and a symbol is its name. Lists and vectors are alike. */
export type LispValue = LispObject | LispValue[] | string | number | undefined;

const TOKEN = /\s*(?:;.*|(#\d+[=#]|#?\(|[)[\]"]|[^\s()[\]";]+)|$)/y;
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[edfsl]([+-]?\d+)|\/(\d+))?$/i;

const symbolName = (token: string): string => token.slice(token.lastIndexOf(':') + 1).toLowerCase();

function atom(token: string): LispValue {
  const [, digits, exponent = '0', divisor = '1'] = (token.length < 100 && NUMBER.exec(token)) || [];
  const number = Number(`${digits}e${exponent}`) / Number(divisor);
  if (Number.isFinite(number)) return number;
  return symbolName(token) === 'nil' ? undefined : symbolName(token);
}

/** Reads data and nothing else: no form is ever evaluated. */
class LispReader {
  readonly #labels = new Map<string, LispValue>();
  #values = 0;

  constructor(
    readonly text: string,
    public position: number,
  ) {}

  #line(): number {
    let line = 1;
    for (let at = this.text.indexOf('\n'); at >= 0 && at < this.position; at = this.text.indexOf('\n', at + 1)) line++;
    return line;
  }

  #damaged(cause: string): FormatError {
    return new FormatError(`The Gsharp file is damaged at line ${this.#line()}: ${cause}.`);
  }

  #cutShort(): FormatError {
    this.position = this.text.length;
    return new FormatError(`The Gsharp file is cut short: it ends at line ${this.#line()}, before the score does.`);
  }

  next(): string {
    while (this.position < this.text.length) {
      TOKEN.lastIndex = this.position;
      const token = TOKEN.exec(this.text)?.[1];
      this.position = TOKEN.lastIndex;
      if (token) return token;
    }
    throw this.#cutShort();
  }

  /** `label` names the value before its content is read, since a staff's key refers to the staff. */
  value(token: string, depth: number, label?: string): LispValue {
    checkLimit('nesting', depth);
    checkLimit('lispValues', ++this.#values);
    const named = <T extends LispValue>(value: T): T => {
      if (label) this.#labels.set(label, value);
      return value;
    };
    if (token === '[') return this.#slots(named(new LispObject(symbolName(this.next()))), depth);
    if (token === '(' || token === '#(') return named(this.#items(depth));
    if (token === '"') return named(this.#string());
    if (token === ')' || token === ']') throw this.#damaged(`a "${token}" closes nothing`);
    if (!/^#\d+[=#]$/.test(token)) return named(atom(token));
    const name = token.slice(0, -1);
    if (token.endsWith('=')) return this.value(this.next(), depth + 1, name);
    if (!this.#labels.has(name)) throw this.#damaged('it refers to something that it does not hold');
    return this.#labels.get(name);
  }

  #slots(object: LispObject, depth: number): LispObject {
    for (let token = this.next(); token !== ']'; token = this.next()) {
      if (!token.startsWith(':')) throw this.#damaged('the name of a slot is missing');
      object.slots.set(symbolName(token), this.value(this.next(), depth + 1));
    }
    return object;
  }

  #items(depth: number): LispValue[] {
    const items: LispValue[] = [];
    for (let token = this.next(); token !== ')'; token = this.next()) {
      if (token !== '.') items.push(this.value(token, depth + 1));
    }
    return items;
  }

  #string(): string {
    const start = this.position;
    for (let character; (character = this.text[this.position++]) !== '"';) {
      if (character === undefined) throw this.#cutShort();
      if (character === '\\') this.position++;
    }
    return this.text.slice(start, this.position - 1).replace(/\\(.)/gs, '$1');
  }
}

/** The first value in a text after `start`. */
export function parseLisp(text: string, start: number): LispValue {
  const reader = new LispReader(text, start);
  return reader.value(reader.next(), 0);
}
