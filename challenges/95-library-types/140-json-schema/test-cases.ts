import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import type { Valid } from './template'

type Flat<Schema> = MergeInsertions<Valid<Schema>>

type Text = { type: 'string' }
type Count = { type: 'integer'; minimum: 1 }

const shelf = {
  type: 'object',
  properties: { wood: { enum: ['oak', 'ash'] }, holes: { type: 'array', items: { type: ['number', 'null'] } } },
  required: ['wood'],
} as const

type Fixing = {
  type: 'object'
  properties: { count: Count }
  required: ['count']
  anyOf: [
    { type: 'object'; properties: { dowel: Text }; required: ['dowel'] },
    { type: 'object'; properties: { glue: { const: true } } },
  ]
}

type Assembly = { type: 'object'; properties: { sku: Text; parts: { type: 'array'; items: { $ref: '#' } } }; required: ['sku', 'parts'] }

export type Cases = {
  'reads the primitive types': Expect<
    Equal<[Valid<Text>, Valid<Count>, Valid<{ type: 'boolean' }>], [string, number, boolean]>
  >
  'allows anything when there is no keyword': Expect<Equal<Valid<{ title: 'Notes' }>, unknown>>
  'makes a union of a list of types': Expect<Equal<Valid<{ type: ['number', 'null'] }>, number | null>>
  'reads const': Expect<Equal<Valid<{ const: 'birch' }>, 'birch'>>
  'reads enum': Expect<Equal<Valid<{ enum: ['M6', 8, null] }>, 'M6' | 8 | null>>
  'keeps only the values that type allows too': Expect<Equal<Valid<{ type: 'string'; enum: ['M6', 8, null] }>, 'M6'>>
  'reads the items of an array': Expect<Equal<Valid<{ type: 'array'; items: Text }>, string[]>>
  'allows any item when there is no schema for it': Expect<Equal<Valid<{ type: 'array' }>, unknown[]>>
  'makes properties optional by default': Expect<
    Equal<Flat<{ type: 'object'; properties: { sku: Text } }>, { sku?: string }>
  >
  'reads a nested schema written with as const': Expect<
    Equal<Flat<typeof shelf>, { wood: 'oak' | 'ash'; holes?: (number | null)[] }>
  >
  'requires a name that has no schema': Expect<Equal<Flat<{ type: 'object'; required: ['sku'] }>, { sku: unknown }>>
  'applies items to the array in a list of types': Expect<
    Equal<Valid<{ type: ['array', 'null']; items: Count }>, number[] | null>
  >
  'ignores items with no type': Expect<Equal<Valid<{ items: Count }>, unknown>>
  'makes a union of anyOf': Expect<Equal<Valid<{ anyOf: [Text, { type: 'array'; items: Text }] }>, string | string[]>>
  'keeps what all of allOf allow': Expect<Equal<Valid<{ allOf: [{ enum: [4, 6, 8] }, { enum: [6, 8, 10] }] }>, 6 | 8>>
  'combines anyOf with the keywords beside it': Expect<
    Equal<Flat<Fixing>, { count: number; dowel: string } | { count: number; glue?: true }>
  >
  'follows a reference from inside': Expect<
    Equal<Valid<{ type: 'array'; items: { $ref: '#/$defs/sku' }; $defs: { sku: Text } }>, string[]>
  >
  'gives never for a reference to nothing': Expect<Equal<Valid<{ $ref: '#/$defs/leg'; $defs: { sku: Text } }>, never>>
  'follows a schema that contains itself': Expect<
    Equal<Valid<Assembly>['parts'][number]['parts'][number]['sku'], string>
  >
}

// @ts-expect-error refuses a primitive as an object
const plank: Valid<{ type: 'object' }> = 'oak'

// @ts-expect-error refuses a wrong value deep in a schema that contains itself
const desk: Valid<Assembly> = { sku: 'desk', parts: [{ sku: 'drawer', parts: [{ sku: 7, parts: [] }] }] }
