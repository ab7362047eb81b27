/** Every choice follows from the seed, and is noted as a feature of the input, for `verify --write-cases` to cover. */
export interface Choices {
  /** A whole number, both ends included. Early draws stay near `min`, so that some inputs are small. */
  int(min: number, max: number): number
  /** One of the options, each as likely as the others. */
  pick<const T>(options: readonly T[]): T
  /** The same, and an input is kept for every one of them. */
  each<const T extends string>(options: readonly T[]): T
  /** From `min` to `max` different options, in any order. */
  some<const T>(options: readonly T[], min: number, max: number): T[]
  /** True for this share of draws. */
  chance(share: number): boolean
  /** From `min` to `max` items. */
  list<T>(item: () => T, min: number, max: number): T[]
  /** From `min` to `max` code points of the alphabet. */
  text(alphabet: string, min: number, max: number): string
  /** From `min` to `usual`. In a few draws it is `stated`, the most that the README allows, and one of those is kept. */
  size(axis: string, min: number, usual: number, stated: number): number
  /** Names something about this input, if the input turns out to have `text` in it. A small input with each name is kept. */
  feature(name: string, text?: string): void
  /** A value as the source of its literal type: strings, numbers, booleans, null, undefined, arrays, objects. */
  literal(value: unknown): string
  /** Puts a declaration, such as `interface Stop { name: string }`, before the case. Gives the name to use for it. */
  given(declaration: string): string
}

export type KeyKind = 'plain' | 'built-in' | 'inherited' | 'quoted' | 'number' | 'symbol'

export interface Key {
  kind: KeyKind
  /** As an object type or literal has it: `port`, `'first-class'`, `7`, `[tag]`. */
  source: string
  /** As `keyof` gives it: `'port'`, `7`, `typeof tag`. */
  type: string
}

export type ValueKind =
  | 'primitive'
  | 'literal'
  | 'nullish'
  | 'nullable'
  | 'union'
  | 'array'
  | 'tuple'
  | 'object'
  | 'function'
  | 'built-in'
  | 'any'
  | 'unknown'
  | 'never'
  | 'rare'

/** `any`, `unknown`, `never` and the rare types, such as `{}` or a constructor, are drawn only when asked for. */
export interface ValueOptions {
  only?: readonly ValueKind[]
  also?: readonly ValueKind[]
  without?: readonly ValueKind[]
}

export interface Property {
  key: Key
  readonly: boolean
  optional: boolean
  type: string
}

export interface PropertyOptions {
  /** All kinds by default. */
  keys?: readonly KeyKind[]
  /** Draws a property's type. `value` by default. */
  value?: (key: Key) => string
  /** Whether `?` and `readonly` are drawn. They are by default. */
  modifiers?: boolean
}

export interface ObjectOptions {
  /** Whether it may be declared as an interface. */
  named?: boolean
  /** Whether it may have an index signature beside its properties. */
  indexed?: boolean
}

export interface TupleOptions {
  /** Draws a member. `value` by default. */
  item?: () => string
  /** Whether it may be `readonly`, which it may by default. */
  readonly?: boolean
  /** Whether its last members may be optional. */
  optional?: boolean
  /** Where it may have a rest member. */
  rest?: 'last' | 'anywhere'
}

export interface Tuple {
  source: string
  readonly: boolean
  /** The `type` of a rest member is that of its items. */
  items: { type: string; kind: 'required' | 'optional' | 'rest' }[]
}

export interface SignatureOptions {
  /** Draws a parameter's type. `value` by default. */
  parameter?: () => string
  /** Draws the return type. `value` by default. */
  returns?: () => string
  /** Where it may have a rest parameter: `last` by default. */
  rest?: 'none' | 'last' | 'anywhere'
  /** Whether it may declare `this`. */
  this?: boolean
}

export interface Signature {
  /** As a function type. */
  source: string
  /** What stands between its brackets, `this` included. */
  list: string
  /** Its parameters without `this`, as a tuple. */
  parameters: Tuple
  this: string | undefined
  returns: string
}

/** The awkward inputs that all generators share. Types come as source text. */
export interface Vocabulary {
  /** From `min` to `max` different keys, of all kinds by default. A built-in one is such as `length`, and an inherited one such as `toString`. */
  keys(min: number, max: number, kinds?: readonly KeyKind[]): Key[]
  /** A type, for a place where any will do. It may be a union or a function type: see `group`. */
  value(options?: ValueOptions): string
  /** A type of any kind at all. Under a key such as `length`, it is often the type that the built-in one has. */
  anyValue(key?: Key): string
  /** As `value`, with an object or function type under a name, so that it can stand twice in a tuple or union. */
  member(options?: ValueOptions): string
  /** The same for `anyValue`. */
  anyMember(): string
  /** The type of a key that is not one of these, but may be near one: longer, in capitals, or `'1'` for `1`. */
  otherKey(keys: readonly Key[]): string
  /** Properties that make a plain object look like an array, a function, a date, a collection or a promise. */
  lookalike(): Property[]
  /** From `min` to `max` properties with different keys, their modifiers crossed with `null` and `undefined`. An inherited key is a required method. */
  properties(min: number, max: number, options?: PropertyOptions): Property[]
  /** The object type with these properties. */
  object(properties: readonly Property[], options?: ObjectOptions): string
  /** A tuple of from `min` to `max` members. */
  tuple(min: number, max: number, options?: TupleOptions): Tuple
  /** A function of up to three parameters, some optional, or now and then of eight. */
  signature(options?: SignatureOptions): Signature
  /** The type that has all these signatures, in order. */
  overloads(signatures: readonly Signature[]): string
  /** The union of these types, each once, or `never` for none. */
  union(members: readonly string[]): string
  /** The good items, with the bad one put first, last or among them. */
  among<T>(good: readonly T[], bad: T): T[]
  /** One code point: a letter, digit, sign or space, or one that is escaped, combining, invisible or of two UTF-16 units. */
  char(): string
  /** From `min` to `max` such characters, with runs, or a word that means something else to the compiler, such as `1e3`. */
  phrase(min: number, max: number): string
  /** A text that is one edit from the valid one: a character lost, doubled, swapped, in the other case, or one of `alphabet` put in. */
  nearMiss(valid: string, alphabet: string): string
  /** The valid text with something before or after it that a lenient answer lets through, such as a space or `0x`. */
  padded(valid: string): string
  /** A type in brackets, if it needs them to stand before `[]` or beside `|`. */
  group(type: string): string
  /** A type with its intersections merged at every depth, for a README that lets a result be flat or not. */
  flat(type: string): string
}

/** What a challenge's `generate.ts` is given. */
export interface Draw extends Choices, Vocabulary {}

/**
 * A type, or a call whose result is tested, and the type that it must equal: a list, if the README allows several.
 * Or a use, which is statements on one line, and whether it must be refused. All are TypeScript source.
 * The reference solution settles whatever is left out.
 */
export type GeneratedCase =
  | { type: string; expected?: readonly string[] | string | undefined }
  | { call: string; expected?: readonly string[] | string | undefined }
  | { use: string; refused?: boolean | undefined }

/** The `generate` export of a `generate.ts`: draws one case. */
export type Generate = (draw: Draw) => GeneratedCase
