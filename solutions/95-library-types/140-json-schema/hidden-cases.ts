import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import type { Valid } from './template'

type Flat<Schema> = MergeInsertions<Valid<Schema>>

const finish = {
  $defs: {
    sheen: { enum: ['matt', 'satin', 'gloss', 0] },
    coat: { type: 'object', properties: { sheen: { $ref: '#/$defs/sheen', type: 'string' } }, required: ['sheen'] },
  },
  anyOf: [{ $ref: '#/$defs/coat' }, { type: 'null' }],
} as const

const bundle = { anyOf: [{ type: 'string' }, { type: 'array', items: { $ref: '#' } }] } as const

const hinge = {
  $defs: { leaf: { type: 'object', properties: { mm: { type: 'number' }, next: { $ref: '#/$defs/leaf' } }, required: ['mm', 'next'] } },
  allOf: [{ $ref: '#/$defs/leaf' }, { type: 'object', required: ['pin'] }],
} as const

type Width = { type: 'object'; properties: { width: { type: 'number' } } }

export type Cases = {
  'reads null on its own': Expect<Equal<Valid<{ type: 'null' }>, null>>
  'reads a const that is false': Expect<Equal<Valid<{ type: 'boolean'; const: false }>, false>>
  'gives never when keywords disagree': Expect<Equal<Valid<{ const: 'teak'; enum: ['oak', 'ash'] }>, never>>
  'gives an object no keys when it lists none': Expect<Equal<keyof Valid<{ type: 'object' }>, never>>
  'takes keywords as the names of properties': Expect<
    Equal<
      Flat<{ type: 'object'; properties: { type: { const: 1 }; enum: {} }; required: ['type', 'items'] }>,
      { type: 1; items: unknown; enum?: unknown }
    >
  >
  'keeps every key optional for an empty required': Expect<
    Equal<Flat<Width & { required: readonly [] }>, { width?: number }>
  >
  'applies properties to the object in a list of types': Expect<
    Equal<Flat<{ type: ['object', 'string']; properties: { cut: { type: 'boolean' } } }>, { cut?: boolean } | string>
  >
  'ignores required beside another type': Expect<Equal<Valid<{ type: 'number'; required: ['grain'] }>, number>>
  'keeps a union inside allOf in one piece': Expect<
    Equal<Valid<{ allOf: [{ type: ['string', 'number'] }, {}, { enum: [1, 'a', true] }] }>, 1 | 'a'>
  >
  'allows anything if one option does': Expect<Equal<Valid<{ anyOf: [{ type: 'null' }, {}] }>, unknown>>
  'follows one reference through another': Expect<
    Equal<Flat<typeof finish>, { sheen: 'matt' | 'satin' | 'gloss' } | null>
  >
  'gives never for a reference when there are no definitions': Expect<Equal<Valid<{ $ref: '#/$defs/leg' }>, never>>
  'merges the objects of allOf': Expect<Equal<keyof Valid<typeof hinge>, 'mm' | 'next' | 'pin'>>
  'follows a definition that contains itself': Expect<Equal<Valid<typeof hinge>['next']['next']['mm'], number>>
  'ignores properties and required with no type': Expect<
    Equal<Valid<{ properties: { mm: { type: 'number' } }; required: ['mm'] }>, unknown>
  >
  'follows a reference in an optional property': Expect<
    Equal<Flat<{ type: 'object'; properties: { side: { $ref: '#/$defs/panel' } }; $defs: { panel: Width } }>, { side?: { width?: number } }>
  >
  'follows a reference later in allOf': Expect<
    Equal<Valid<{ allOf: [{ type: 'number' }, { $ref: '#/$defs/size' }]; $defs: { size: { enum: [8, 'M8'] } } }>, 8>
  >
}

// case: accepts lists nested in themselves
const packed: Valid<typeof bundle> = ['cam', ['pin', ['key']], []]

// @ts-expect-error refuses a number in lists nested in themselves
const spilt: Valid<typeof bundle> = ['cam', ['pin', [4]]]

// @ts-expect-error refuses null for an object that lists no keys
const missing: Valid<{ type: 'object' }> = null
