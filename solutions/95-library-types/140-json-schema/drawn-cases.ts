// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 44e60c9dfec8
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import type { Valid } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = { const: false } as const
const schema2 = { type: 'object', enum: ['elm', 0] } as const
const schema3 = { const: false, type: ['string', 'number'] } as const
const schema4 = { type: ['object', 'null'], required: ['type', 'length'] } as const
const schema5 = { $ref: '#/$defs/d0', $defs: { d0: { enum: ['elm', 0] } } } as const
const schema6 = { type: 'object', properties: { sku: { type: 'array' } }, required: ['sku', 'type'] } as const
const schema7 = { $ref: '#/$defs/d0', enum: [false, 12, ''], $defs: { d0: { enum: ['elm', 0, ''] } } } as const
const schema8 = { type: 'integer', allOf: [{ type: ['integer', 'null'], enum: [0, 'elm', false] }] } as const
const schema9 = { $ref: '#/$defs/d0', enum: [false, 0], $defs: { d0: { enum: [0, null, false, 12] } } } as const
const schema10 = { allOf: [{ type: 'object', properties: { $ref: { type: ['boolean', 'null'] } } }, { type: 'object', required: ['mm'] }] } as const
const schema11 = { allOf: [{ type: ['null', 'array'], enum: [12, null, true] }, { enum: [true, '', null], type: 'number' }], enum: [false, 'elm', 12] } as const
const schema12 = { type: 'array', items: { allOf: [{ type: 'object', required: ['items'] }, { type: 'object', required: ['$ref'] }, { type: 'object', properties: { const: { const: false } } }] } } as const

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
// case: 17
{ const value: Valid<{ enum: [0, true, 12]; const: 12 }> = 12 }
// case: 18
{ const value: Valid<{ type: 'number'; enum: [12, ''] }> = 12 }
type Case19 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'array' } }>>, (unknown[])[]>>
// case: 20
{ const value: Valid<{ const: 0; enum: [0, 'elm', false] }> = 0 }
// @ts-expect-error 21
{ const value: Valid<{ enum: [true, '', 12]; const: 'elm' }> = 0 }
type Case22 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', '$ref'] }>>, { 'sku': unknown; '$ref': unknown }>>
type Case23 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', 'type'] }>>, { 'sku': unknown; 'type': unknown }>>
type Case24 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['mm'] }>>, { 'mm': unknown } | null>>
type Case25 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['$ref'] }>>, { '$ref': unknown } | null>>
// @ts-expect-error 26
{ const value: Valid<{ allOf: [{ enum: [0, true] }]; const: 0 }> = null }
// @ts-expect-error 27
{ const value: Valid<{ anyOf: [{ type: 'null' }]; type: 'array' }> = 12 }
// case: 28
{ const value: Valid<{ type: ['integer', 'null']; const: null }> = null }
type Case29 = Expect<Equal<DebugDeep<Valid<typeof schema>>, false>>
// case: 30
{ const value: Valid<{ enum: [null, '', 12, true]; type: 'integer' }> = 12 }
type Case31 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { const: false } } }>>, false>>
// case: 32
{ const value: Valid<{ enum: [null, 12]; anyOf: [{ type: 'integer' }] }> = 12 }
// @ts-expect-error 33
{ const value: Valid<{ const: 0; type: ['number', 'string', 'integer'] }> = true }
type Case34 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'object'; required: ['sku'] } }>>, ({ 'sku': unknown })[]>>
// case: 35
{ const value: Valid<{ type: 'integer'; allOf: [{ enum: ['elm', null, 12] }] }> = 12 }
// case: 36
{ const value: Valid<{ const: 12; allOf: [{ type: ['number', 'array', 'null'] }] }> = 12 }
// @ts-expect-error 37
{ const value: Valid<{ const: true; anyOf: [{ type: 'boolean'; enum: [0, ''] }] }> = true }
// @ts-expect-error 38
{ const value: Valid<{ enum: [12, 0]; anyOf: [{ type: ['number', 'integer'] }] }> = false }
type Case39 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{ type: 'array'; items: { const: null } }, { const: null }] }>>, (null)[] | null>>
// case: 40
{ const value: Valid<{ const: 0; $ref: '#/$defs/d0'; $defs: { d0: { enum: [0, false] } } }> = 0 }
// @ts-expect-error 41
{ const value: Valid<{ enum: [true, 12, '', false]; type: ['array', 'string', 'object'] }> = 12 }
// case: 42
{ const value: Valid<{ enum: [null, 'elm']; allOf: [{ enum: ['', false, null, true] }] }> = null }
// @ts-expect-error 43
{ const value: Valid<{ $ref: '#/$defs/d0'; type: 'object'; $defs: { d0: { enum: [0, 12] } } }> = 12 }
// @ts-expect-error 44
{ const value: Valid<{ allOf: [{ enum: ['elm', null, 0] }, { type: 'array' }]; type: 'string' }> = 12 }
// case: 45
{ const value: Valid<{ anyOf: [{ enum: [true, 0, false] }, { type: 'object' }]; const: true }> = true }
// @ts-expect-error 46
{ const value: Valid<{ anyOf: [{ enum: [null, false] }]; allOf: [{ enum: [0, null, 'elm'] }] }> = true }
type Case47 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d1'; $defs: { d0: { const: false }; d1: { $ref: '#/$defs/d0' } } }>>, false>>
type Case48 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { enum: ['elm', 0] } }; required: ['sku'] }>>, { 'length'?: 'elm' | 0; 'sku': unknown }>>
// @ts-expect-error 49
{ const value: Valid<typeof schema2> = 'elm' }
// @ts-expect-error 50
{ const value: Valid<{ allOf: [{ type: ['number', 'object', 'boolean'] }]; enum: [null, 'elm', ''] }> = 0 }
// @ts-expect-error 51
{ const value: Valid<{ const: 12; $ref: '#/$defs/d0'; $defs: { d0: { enum: [12, '']; type: 'array' } } }> = 12 }
// @ts-expect-error 52
{ const value: Valid<typeof schema3> = true }
type Case53 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { $ref: '#/$defs/d1' }; $defs: { d0: {}; d1: { $ref: '#/$defs/d0' } } }>>, (unknown)[]>>
type Case54 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { const: { const: false }; 'part-no': {} }; required: ['const'] }>>, { 'const': false; 'part-no'?: unknown }>>
// @ts-expect-error 55
{ const value: Valid<{ anyOf: [{ enum: ['', 0] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: 'object' } } }> = 'elm' }
type Case56 = Expect<Equal<DebugDeep<Valid<typeof schema4>>, { 'type': unknown; 'length': unknown } | null>>
type Case57 = Expect<Equal<DebugDeep<Valid<typeof schema5>>, 'elm' | 0>>
// case: 58
{ const value: Valid<{ anyOf: [{ type: 'boolean'; enum: [false, 'elm'] }, { enum: ['', 12] }]; type: 'string' }> = '' }
// case: 59
{ const value: Valid<{ $ref: '#/$defs/d0'; type: ['null', 'object', 'array']; $defs: { d0: { enum: [null, 0] } } }> = null }
type Case60 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#' } }; required: ['in', 'sku'] }>['in']['sku'], string>>
// @ts-expect-error 61
{ const value: Valid<{ $ref: '#/$defs/d0'; allOf: [{ type: ['string', 'array'] }]; $defs: { d0: { enum: [true, false] } } }> = 0 }
type Case62 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { mm: { type: 'string'; items: { const: 1 }; required: ['sku'] } }; required: ['items'] }>>, { 'mm'?: string; 'items': unknown }>>
// @ts-expect-error 63
{ const value: Valid<{ type: 'object'; anyOf: [{ enum: ['', false, 'elm'] }, { type: 'string' }, { enum: [null, '', 'elm', true] }] }> = true }
// @ts-expect-error 64
{ const value: Valid<{ anyOf: [{ enum: [true, 0] }, { enum: [12, 'elm', true]; type: ['object', 'number', 'boolean'] }]; const: null }> = null }
type Case65 = Expect<Equal<DebugDeep<Valid<typeof schema6>>, { 'sku': unknown[]; 'type': unknown }>>
// case: 66
{ const value: Valid<{ anyOf: [{ enum: [0, false, null, 'elm'] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: ['array', 'string', 'integer'] } } }> = 0 }
type Case67 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; properties: { type: { type: 'string'; items: { const: 1 }; required: ['sku'] } }; required: ['const'] }>>, { 'const': unknown; 'type'?: string } | null>>
// case: 68
{ const value: Valid<typeof schema7> = '' }
// @ts-expect-error 69
{ const value: Valid<typeof schema8> = null }
// case: 70
{ const value: Valid<{ $ref: '#/$defs/d0'; allOf: [{ type: ['null', 'integer']; enum: [12, false, 'elm'] }]; $defs: { d0: { type: 'integer' } } }> = 12 }
// @ts-expect-error 71
{ const value: Valid<typeof schema9> = '' }
type Case72 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#' } } }; required: ['in', 'sku'] }>['in'][number]['sku'], string>>
// @ts-expect-error 73
{ const value: Valid<{ type: ['boolean', 'null', 'object']; $ref: '#/$defs/d0'; $defs: { d0: { enum: [12, '']; type: ['integer', 'object', 'string'] } } }> = '' }
type Case74 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { type: { type: 'integer' }; mm: { type: 'array'; items: { type: 'string'; enum: ['elm', 0] } } }; required: [] }>>, { 'type'?: number; 'mm'?: ('elm')[] }>>
type Case75 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { type: 'object'; properties: { items: { enum: ['elm', 0] }; 'part-no': { type: 'integer' } }; required: [] } } }>>, { 'items'?: 'elm' | 0; 'part-no'?: number }>>
type Case76 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { const: null } }; required: ['length', 'mm']; $defs: { d0: { properties: { sku: {} }; required: ['sku'] } } }>>, { 'length': null; 'mm': unknown }>>
// @ts-expect-error 77
{ const value: Valid<{ const: ''; allOf: [{ type: 'integer'; enum: ['elm', 0, false, 12] }, { type: ['boolean', 'integer', 'null']; enum: ['elm', 0, 12, null] }] }> = false }
type Case78 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#/$defs/part' } }; required: ['in', 'sku'] } } }>['in']['sku'], string>>
type Case79 = Expect<Equal<DebugDeep<Valid<typeof schema10>>, { '$ref'?: boolean | null; 'mm': unknown }>>
// case: 80
{ const value: Valid<{ allOf: [{ enum: [0, '', true, 'elm'] }]; anyOf: [{ enum: [12, 'elm', ''] }, { type: ['null', 'string'] }, { type: 'number'; enum: [12, '', 'elm'] }] }> = 'elm' }
type Case81 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { $ref: '#/$defs/d0' } }; required: ['part-no']; $defs: { d0: { anyOf: [{ type: 'string'; minLength: 1 }, { const: null }] } } }>>, { 'length'?: string | null; 'part-no': unknown }>>
// @ts-expect-error 82
{ const value: Valid<typeof schema11> = 0 }
type Case83 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#/$defs/part' } } }; required: ['in', 'sku'] } } }>['in'][number]['sku'], string>>
type Case84 = Expect<Equal<DebugDeep<Valid<typeof schema12>>, ({ 'items': unknown; '$ref': unknown; 'const'?: false })[]>>
// @ts-expect-error 85
{ const value: Valid<{ allOf: [{ type: ['array', 'boolean', 'object']; enum: [0, 12, '', 'elm'] }, { type: 'integer'; enum: [true, null] }, { type: ['number', 'string', 'object']; enum: [true, 12] }]; anyOf: [{ type: ['object', 'null'] }, { type: ['array', 'null'] }] }> = null }
