// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 14818be32dca
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import type { Valid } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = { const: false } as const
const schema2 = { type: ['object', 'null'], required: ['type', 'length'] } as const
const schema3 = { $ref: '#/$defs/d0', $defs: { d0: { enum: ['elm', 0] } } } as const
const schema4 = { allOf: [{ enum: [true, 0] }], type: ['array', 'null'] } as const
const schema5 = { type: 'object', properties: { sku: { type: 'array' } }, required: ['sku', 'type'] } as const
const schema6 = { $ref: '#/$defs/d0', const: true, $defs: { d0: { enum: [null, false, 'elm'], type: ['integer', 'number'] } } } as const
const schema7 = { allOf: [{ type: 'object', properties: { $ref: { type: ['boolean', 'null'] } } }, { type: 'object', required: ['mm'] }] } as const
const schema8 = { enum: [0, false, null], anyOf: [{ type: ['boolean', 'string'] }, { type: 'number', enum: ['', null, false, 0] }, { enum: [null, 12, '', 'elm'] }] } as const

type Case1 = Expect<Equal<DebugDeep<Valid<{}>>, unknown>>
type Case2 = Expect<Equal<Valid<{ $ref: '#/$defs/d' }>, never>>
type Case3 = Expect<Equal<Valid<{ $ref: '#/$defs/leg' }>, never>>
type Case4 = Expect<Equal<keyof Valid<{ type: 'object' }>, never>>
type Case5 = Expect<Equal<DebugDeep<Valid<{ const: null }>>, null>>
type Case6 = Expect<Equal<DebugDeep<Valid<{ const: false }>>, false>>
type Case7 = Expect<Equal<DebugDeep<Valid<{ type: 'array' }>>, unknown[]>>
type Case8 = Expect<Equal<Valid<{ $ref: '#/$defs/toString' }>, never>>
type Case9 = Expect<Equal<DebugDeep<Valid<{ type: 'integer' }>>, number>>
// @ts-expect-error 10
{ const value: Valid<{ type: 'object' }> = 'elm' }
type Case11 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{}, { const: null }] }>>, unknown | null>>
// @ts-expect-error 12
{ const value: Valid<{ const: 0; type: 'array' }> = 12 }
// @ts-expect-error 13
{ const value: Valid<{ const: ''; type: 'array' }> = 12 }
// @ts-expect-error 14
{ const value: Valid<{ type: 'null'; const: null }> = 0 }
// case: 15
{ const value: Valid<{ const: 12; type: 'integer' }> = 12 }
type Case16 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['$ref'] }>>, { '$ref': unknown }>>
// @ts-expect-error 17
{ const value: Valid<{ enum: [0, 12]; const: null }> = true }
// case: 18
{ const value: Valid<{ enum: [0, true, 12]; const: 12 }> = 12 }
// case: 19
{ const value: Valid<{ type: 'number'; enum: [12, ''] }> = 12 }
type Case20 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'array' } }>>, (unknown[])[]>>
// case: 21
{ const value: Valid<{ const: 0; enum: [0, 'elm', false] }> = 0 }
// case: 22
{ const value: Valid<{ type: 'string'; enum: ['', 'elm'] }> = '' }
type Case23 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', '$ref'] }>>, { 'sku': unknown; '$ref': unknown }>>
type Case24 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', 'type'] }>>, { 'sku': unknown; 'type': unknown }>>
type Case25 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['mm'] }>>, { 'mm': unknown } | null>>
type Case26 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['$ref'] }>>, { '$ref': unknown } | null>>
// case: 27
{ const value: Valid<{ const: 12; allOf: [{ type: 'integer' }] }> = 12 }
// @ts-expect-error 28
{ const value: Valid<{ allOf: [{ enum: [0, true] }]; const: 0 }> = null }
type Case29 = Expect<Equal<DebugDeep<Valid<typeof schema>>, false>>
// @ts-expect-error 30
{ const value: Valid<{ enum: [12, true, false, 0]; type: 'array' }> = null }
type Case31 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { const: false } } }>>, false>>
// case: 32
{ const value: Valid<{ enum: [null, 12]; anyOf: [{ type: 'integer' }] }> = 12 }
// @ts-expect-error 33
{ const value: Valid<{ const: 0; type: ['number', 'string', 'integer'] }> = true }
// @ts-expect-error 34
{ const value: Valid<{ type: ['array', 'string', 'number']; const: '' }> = 'elm' }
// @ts-expect-error 35
{ const value: Valid<{ allOf: [{ enum: [12, '', true] }]; enum: ['', 0] }> = false }
type Case36 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'object'; required: ['sku'] } }>>, ({ 'sku': unknown })[]>>
// case: 37
{ const value: Valid<{ type: 'integer'; allOf: [{ enum: ['elm', null, 12] }] }> = 12 }
// @ts-expect-error 38
{ const value: Valid<{ enum: ['elm', true]; type: ['object', 'array', 'boolean'] }> = 0 }
// @ts-expect-error 39
{ const value: Valid<{ anyOf: [{ type: ['array', 'number'] }]; type: 'boolean' }> = true }
type Case40 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{ type: 'array'; items: { const: null } }, { const: null }] }>>, (null)[] | null>>
// case: 41
{ const value: Valid<{ const: 0; $ref: '#/$defs/d0'; $defs: { d0: { enum: [0, false] } } }> = 0 }
// @ts-expect-error 42
{ const value: Valid<{ const: ''; $ref: '#/$defs/d0'; $defs: { d0: { type: 'integer' } } }> = 12 }
// case: 43
{ const value: Valid<{ enum: [null, 'elm']; allOf: [{ enum: ['', false, null, true] }] }> = null }
// @ts-expect-error 44
{ const value: Valid<{ anyOf: [{ enum: [false, 0, ''] }, { type: 'object' }]; const: 12 }> = 'elm' }
// @ts-expect-error 45
{ const value: Valid<{ enum: [null, '']; anyOf: [{ enum: ['elm', '', false]; type: 'null' }] }> = '' }
// case: 46
{ const value: Valid<{ anyOf: [{ enum: [true, 0, false] }, { type: 'object' }]; const: true }> = true }
// case: 47
{ const value: Valid<{ type: 'number'; anyOf: [{ enum: ['', 12]; type: ['integer', 'array'] }] }> = 12 }
type Case48 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d1'; $defs: { d0: { const: false }; d1: { $ref: '#/$defs/d0' } } }>>, false>>
type Case49 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { enum: ['elm', 0] } }; required: ['sku'] }>>, { 'length'?: 'elm' | 0; 'sku': unknown }>>
// @ts-expect-error 50
{ const value: Valid<{ $ref: '#/$defs/d0'; type: 'integer'; $defs: { d0: { enum: ['', 0] } } }> = 'elm' }
// @ts-expect-error 51
{ const value: Valid<{ $ref: '#/$defs/d0'; enum: ['', 0, 'elm']; $defs: { d0: { type: 'object' } } }> = '' }
// case: 52
{ const value: Valid<{ $ref: '#/$defs/d0'; type: 'integer'; $defs: { d0: { enum: ['', false, 0] } } }> = 0 }
// case: 53
{ const value: Valid<{ $ref: '#/$defs/d0'; enum: [12, 0, false]; $defs: { d0: { enum: [0, 'elm', 12] } } }> = 0 }
type Case54 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { $ref: '#/$defs/d1' }; $defs: { d0: {}; d1: { $ref: '#/$defs/d0' } } }>>, (unknown)[]>>
type Case55 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { const: { const: false }; 'part-no': {} }; required: ['const'] }>>, { 'const': false; 'part-no'?: unknown }>>
// @ts-expect-error 56
{ const value: Valid<{ anyOf: [{ enum: ['', 0] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: 'object' } } }> = 'elm' }
type Case57 = Expect<Equal<DebugDeep<Valid<typeof schema2>>, { 'type': unknown; 'length': unknown } | null>>
// @ts-expect-error 58
{ const value: Valid<{ allOf: [{ type: 'string'; enum: [12, null, 'elm'] }]; anyOf: [{ enum: [null, ''] }] }> = true }
type Case59 = Expect<Equal<DebugDeep<Valid<typeof schema3>>, 'elm' | 0>>
// @ts-expect-error 60
{ const value: Valid<typeof schema4> = 0 }
type Case61 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#' } }; required: ['in', 'sku'] }>['in']['sku'], string>>
// @ts-expect-error 62
{ const value: Valid<{ const: false; anyOf: [{ type: 'number'; enum: [true, '', 12] }, { type: 'null'; enum: [null, true, 12] }] }> = true }
type Case63 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { mm: { type: 'string'; items: { const: 1 }; required: ['sku'] } }; required: ['items'] }>>, { 'mm'?: string; 'items': unknown }>>
// @ts-expect-error 64
{ const value: Valid<{ allOf: [{ type: ['boolean', 'array'] }]; $ref: '#/$defs/d0'; $defs: { d0: { enum: [null, 'elm', 12, false] } } }> = 12 }
type Case65 = Expect<Equal<DebugDeep<Valid<typeof schema5>>, { 'sku': unknown[]; 'type': unknown }>>
// @ts-expect-error 66
{ const value: Valid<{ const: 12; allOf: [{ enum: [12, 0, false]; type: ['array', 'number'] }, { enum: ['', true] }, { type: 'null' }] }> = false }
// case: 67
{ const value: Valid<{ anyOf: [{ enum: [0, false, null, 'elm'] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: ['array', 'string', 'integer'] } } }> = 0 }
type Case68 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; properties: { type: { type: 'string'; items: { const: 1 }; required: ['sku'] } }; required: ['const'] }>>, { 'const': unknown; 'type'?: string } | null>>
// case: 69
{ const value: Valid<{ $ref: '#/$defs/d0'; allOf: [{ type: ['null', 'integer']; enum: [12, false, 'elm'] }]; $defs: { d0: { type: 'integer' } } }> = 12 }
type Case70 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#' } } }; required: ['in', 'sku'] }>['in'][number]['sku'], string>>
// @ts-expect-error 71
{ const value: Valid<{ type: ['boolean', 'null', 'object']; $ref: '#/$defs/d0'; $defs: { d0: { enum: [12, '']; type: ['integer', 'object', 'string'] } } }> = '' }
type Case72 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { type: { type: 'integer' }; mm: { type: 'array'; items: { type: 'string'; enum: ['elm', 0] } } }; required: [] }>>, { 'type'?: number; 'mm'?: ('elm')[] }>>
type Case73 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { type: 'object'; properties: { items: { enum: ['elm', 0] }; 'part-no': { type: 'integer' } }; required: [] } } }>>, { 'items'?: 'elm' | 0; 'part-no'?: number }>>
type Case74 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { const: null } }; required: ['length', 'mm']; $defs: { d0: { properties: { sku: {} }; required: ['sku'] } } }>>, { 'length': null; 'mm': unknown }>>
type Case75 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#/$defs/part' } }; required: ['in', 'sku'] } } }>['in']['sku'], string>>
// @ts-expect-error 76
{ const value: Valid<typeof schema6> = 'elm' }
type Case77 = Expect<Equal<DebugDeep<Valid<typeof schema7>>, { '$ref'?: boolean | null; 'mm': unknown }>>
// case: 78
{ const value: Valid<{ allOf: [{ enum: [0, '', true, 'elm'] }]; anyOf: [{ enum: [12, 'elm', ''] }, { type: ['null', 'string'] }, { type: 'number'; enum: [12, '', 'elm'] }] }> = 'elm' }
type Case79 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { $ref: '#/$defs/d0' } }; required: ['part-no']; $defs: { d0: { anyOf: [{ type: 'string'; minLength: 1 }, { const: null }] } } }>>, { 'length'?: string | null; 'part-no': unknown }>>
// @ts-expect-error 80
{ const value: Valid<{ type: ['object', 'integer']; allOf: [{ type: ['number', 'boolean', 'object']; enum: [12, null, '', 0] }, { type: ['null', 'integer']; enum: [false, '', true, null] }] }> = 0 }
type Case81 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#/$defs/part' } } }; required: ['in', 'sku'] } } }>['in'][number]['sku'], string>>
// @ts-expect-error 82
{ const value: Valid<typeof schema8> = '' }
// @ts-expect-error 83
{ const value: Valid<{ $ref: '#/$defs/d0'; anyOf: [{ type: ['integer', 'array', 'null'] }, { type: 'integer' }, { type: ['string', 'object', 'boolean'] }]; $defs: { d0: { type: ['null', 'string']; enum: [0, null, true, false] } } }> = 12 }
