// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 246c9ca9a8c1
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import type { Valid } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = { const: false } as const
const schema2 = { $ref: '#/$defs/leg', $defs: { d0: { type: 'string' } } } as const
const schema3 = { type: ['null', 'array'], items: { enum: ['elm', 0] } } as const
const schema4 = { anyOf: [{ enum: [null, 'elm', 0] }], const: null } as const
const schema5 = { type: 'array', items: { type: 'object', required: ['length'] } } as const
const schema6 = { type: ['boolean', 'number', 'object'], enum: [12, null] } as const
const schema7 = { allOf: [{ enum: [true, 'elm'], type: 'integer' }], type: 'boolean' } as const
const schema8 = { type: 'object', properties: { sku: { type: 'array' } }, required: ['sku', 'type'] } as const
const schema9 = { type: ['null', 'array'], items: { type: ['null', 'array'], items: { type: 'array' } } } as const
const schema10 = { enum: ['', null, 12], $ref: '#/$defs/d0', $defs: { d0: { enum: [true, 12], type: 'null' } } } as const
const schema11 = { allOf: [{ type: 'object', properties: { $ref: { type: ['boolean', 'null'] } } }, { type: 'object', required: ['mm'] }] } as const
const schema12 = { type: 'object', properties: { sku: { type: 'string' }, in: { $ref: '#' } }, required: ['in', 'sku'] } as const
const schema13 = { $ref: '#/$defs/d0', $defs: { d0: { type: 'object', properties: { sku: { enum: ['elm', 0] }, items: { enum: ['elm', 0] } }, required: [] } } } as const
const schema14 = { anyOf: [{ enum: ['elm', '', true, false], type: ['object', 'integer', 'null'] }, { type: ['string', 'object', 'number'] }], const: null } as const
const schema15 = { allOf: [{ enum: ['', 12, false], type: ['integer', 'array'] }, { type: ['string', 'boolean'] }], anyOf: [{ type: ['number', 'boolean'], enum: [true, 'elm', ''] }, { enum: [12, null, 0], type: 'number' }] } as const

type Case1 = Expect<Equal<DebugDeep<Valid<{}>>, unknown>>
type Case2 = Expect<Equal<Valid<{ $ref: '#/$defs/d' }>, never>>
type Case3 = Expect<Equal<Valid<{ $ref: '#/$defs/leg' }>, never>>
type Case4 = Expect<Equal<keyof Valid<{ type: 'object' }>, never>>
type Case5 = Expect<Equal<DebugDeep<Valid<{ const: null }>>, null>>
type Case6 = Expect<Equal<DebugDeep<Valid<{ const: false }>>, false>>
type Case7 = Expect<Equal<DebugDeep<Valid<{ type: 'array' }>>, unknown[]>>
type Case8 = Expect<Equal<Valid<{ $ref: '#/$defs/toString' }>, never>>
type Case9 = Expect<Equal<DebugDeep<Valid<{ type: 'integer' }>>, number>>
type Case10 = Expect<Equal<DebugDeep<Valid<{ enum: ['elm', 0] }>>, 'elm' | 0>>
// @ts-expect-error 11
{ const value: Valid<{ type: 'object' }> = 'elm' }
type Case12 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{}, { const: null }] }>>, unknown | null>>
// @ts-expect-error 13
{ const value: Valid<{ const: 0; type: 'array' }> = 12 }
// @ts-expect-error 14
{ const value: Valid<{ const: ''; type: 'array' }> = 12 }
// @ts-expect-error 15
{ const value: Valid<{ type: 'null'; const: null }> = 0 }
type Case16 = Expect<Equal<DebugDeep<Valid<{ type: 'string'; enum: ['elm', 0] }>>, 'elm'>>
// case: 17
{ const value: Valid<{ const: 12; type: 'integer' }> = 12 }
type Case18 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['$ref'] }>>, { '$ref': unknown }>>
// @ts-expect-error 19
{ const value: Valid<{ const: 12; enum: ['', 'elm'] }> = 0 }
// case: 20
{ const value: Valid<{ enum: [0, true, 12]; const: 12 }> = 12 }
// case: 21
{ const value: Valid<{ type: 'number'; enum: [12, ''] }> = 12 }
type Case22 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['required'] }>>, { 'required': unknown }>>
type Case23 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'array' } }>>, (unknown[])[]>>
// case: 24
{ const value: Valid<{ const: 0; enum: [0, 'elm', false] }> = 0 }
type Case25 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', '$ref'] }>>, { 'sku': unknown; '$ref': unknown }>>
type Case26 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', 'type'] }>>, { 'sku': unknown; 'type': unknown }>>
type Case27 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['mm'] }>>, { 'mm': unknown } | null>>
// @ts-expect-error 28
{ const value: Valid<{ type: 'number'; enum: [null, false] }> = 12 }
// @ts-expect-error 29
{ const value: Valid<{ type: 'object'; enum: ['elm', 0] }> = 'elm' }
// @ts-expect-error 30
{ const value: Valid<{ const: ''; type: ['array', 'null'] }> = null }
// @ts-expect-error 31
{ const value: Valid<{ enum: [12, 0, '', null]; const: 0 }> = false }
type Case32 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['items', 'const'] }>>, { 'items': unknown; 'const': unknown }>>
type Case33 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['$ref'] }>>, { '$ref': unknown } | null>>
// @ts-expect-error 34
{ const value: Valid<{ allOf: [{ enum: [0, true] }]; const: 0 }> = null }
// @ts-expect-error 35
{ const value: Valid<{ anyOf: [{ type: 'null' }]; type: 'array' }> = 12 }
type Case36 = Expect<Equal<DebugDeep<Valid<typeof schema>>, false>>
// case: 37
{ const value: Valid<{ enum: [null, '', 12, true]; type: 'integer' }> = 12 }
type Case38 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { const: false } } }>>, false>>
type Case39 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: ['boolean', 'null'] } }>>, (boolean | null)[]>>
type Case40 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['$ref', 'items'] }>>, { '$ref': unknown; 'items': unknown } | null>>
// case: 41
{ const value: Valid<{ enum: [null, 12]; anyOf: [{ type: 'integer' }] }> = 12 }
// @ts-expect-error 42
{ const value: Valid<{ const: 0; type: ['number', 'string', 'integer'] }> = true }
// @ts-expect-error 43
{ const value: Valid<{ allOf: [{ enum: [12, '', true] }]; enum: ['', 0] }> = false }
type Case44 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: ['null', 'array']; items: {} } }>>, ((unknown)[] | null)[]>>
// case: 45
{ const value: Valid<{ type: 'integer'; allOf: [{ enum: ['elm', null, 12] }] }> = 12 }
// case: 46
{ const value: Valid<{ const: 12; allOf: [{ type: ['number', 'array', 'null'] }] }> = 12 }
// @ts-expect-error 47
{ const value: Valid<{ enum: [12, 0]; anyOf: [{ type: ['number', 'integer'] }] }> = false }
type Case48 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{ type: 'array'; items: { const: null } }, { const: null }] }>>, (null)[] | null>>
// case: 49
{ const value: Valid<{ enum: [null, 'elm']; allOf: [{ enum: ['', false, null, true] }] }> = null }
// @ts-expect-error 50
{ const value: Valid<{ anyOf: [{ enum: [false, 0, ''] }, { type: 'object' }]; const: 12 }> = 'elm' }
// @ts-expect-error 51
{ const value: Valid<{ $ref: '#/$defs/d0'; type: 'object'; $defs: { d0: { enum: [0, 12] } } }> = 12 }
// @ts-expect-error 52
{ const value: Valid<{ anyOf: [{ enum: [null, false] }]; allOf: [{ enum: [0, null, 'elm'] }] }> = true }
type Case53 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d1'; $defs: { d0: { const: false }; d1: { $ref: '#/$defs/d0' } } }>>, false>>
type Case54 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { enum: ['elm', 0] } }; required: ['sku'] }>>, { 'length'?: 'elm' | 0; 'sku': unknown }>>
// @ts-expect-error 55
{ const value: Valid<{ $ref: '#/$defs/d0'; const: null; $defs: { d0: { enum: [true, null, 0] } } }> = 12 }
type Case56 = Expect<Equal<Valid<typeof schema2>, never>>
type Case57 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{ $ref: '#/$defs/d0' }, { const: null }]; $defs: { d0: { type: 'array' } } }>>, unknown[] | null>>
// case: 58
{ const value: Valid<{ $ref: '#/$defs/d0'; type: 'integer'; $defs: { d0: { enum: ['', false, 0] } } }> = 0 }
type Case59 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'array'; items: { type: 'string'; enum: ['elm', 0] } } }>>, (('elm')[])[]>>
// @ts-expect-error 60
{ const value: Valid<{ anyOf: [{ type: ['array', 'string']; enum: ['', null] }]; enum: ['elm', true] }> = '' }
// case: 61
{ const value: Valid<{ $ref: '#/$defs/d0'; enum: [12, 0, false]; $defs: { d0: { enum: [0, 'elm', 12] } } }> = 0 }
// case: 62
{ const value: Valid<{ const: true; $ref: '#/$defs/d0'; $defs: { d0: { type: ['boolean', 'object'] } } }> = true }
type Case63 = Expect<Equal<DebugDeep<Valid<typeof schema3>>, ('elm' | 0)[] | null>>
type Case64 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { $ref: '#/$defs/d1' }; $defs: { d0: {}; d1: { $ref: '#/$defs/d0' } } }>>, (unknown)[]>>
// @ts-expect-error 65
{ const value: Valid<{ anyOf: [{ enum: ['', 0] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: 'object' } } }> = 'elm' }
// case: 66
{ const value: Valid<{ anyOf: [{ type: 'boolean'; enum: [false, 'elm'] }, { enum: ['', 12] }]; type: 'string' }> = '' }
type Case67 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: ['object', 'null']; properties: { 'part-no': { const: false } } } }>>, ({ 'part-no'?: false } | null)[]>>
// case: 68
{ const value: Valid<typeof schema4> = null }
type Case69 = Expect<Equal<DebugDeep<Valid<{ type: ['null', 'array']; items: { type: ['null', 'array']; items: { type: ['boolean', 'null'] } } }>>, ((boolean | null)[] | null)[] | null>>
// @ts-expect-error 70
{ const value: Valid<{ type: ['integer', 'number', 'string']; allOf: [{ enum: [0, '', 12, true]; type: 'boolean' }] }> = 0 }
type Case71 = Expect<Equal<DebugDeep<Valid<typeof schema5>>, ({ 'length': unknown })[]>>
type Case72 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#' } }; required: ['in', 'sku'] }>['in']['sku'], string>>
// @ts-expect-error 73
{ const value: Valid<typeof schema6> = true }
// @ts-expect-error 74
{ const value: Valid<{ $ref: '#/$defs/d0'; allOf: [{ type: ['string', 'array'] }]; $defs: { d0: { enum: [true, false] } } }> = 0 }
// @ts-expect-error 75
{ const value: Valid<{ type: ['string', 'number']; $ref: '#/$defs/d0'; $defs: { d0: { type: ['object', 'boolean', 'null'] } } }> = false }
// @ts-expect-error 76
{ const value: Valid<typeof schema7> = false }
// @ts-expect-error 77
{ const value: Valid<{ const: 'elm'; $ref: '#/$defs/d0'; $defs: { d0: { type: ['object', 'string']; enum: [null, true, 12, 'elm'] } } }> = 0 }
// @ts-expect-error 78
{ const value: Valid<{ type: 'object'; anyOf: [{ enum: ['', false, 'elm'] }, { type: 'string' }, { enum: [null, '', 'elm', true] }] }> = true }
type Case79 = Expect<Equal<DebugDeep<Valid<typeof schema8>>, { 'sku': unknown[]; 'type': unknown }>>
// @ts-expect-error 80
{ const value: Valid<{ enum: ['', false, 12]; anyOf: [{ type: ['object', 'null'] }, { type: ['null', 'object']; enum: [null, 0, 12] }] }> = false }
type Case81 = Expect<Equal<DebugDeep<Valid<typeof schema9>>, ((unknown[])[] | null)[] | null>>
// case: 82
{ const value: Valid<{ anyOf: [{ enum: [0, false, null, 'elm'] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: ['array', 'string', 'integer'] } } }> = 0 }
type Case83 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; properties: { type: { type: 'string'; items: { const: 1 }; required: ['sku'] } }; required: ['const'] }>>, { 'const': unknown; 'type'?: string } | null>>
// case: 84
{ const value: Valid<{ $ref: '#/$defs/d0'; allOf: [{ type: ['null', 'integer']; enum: [12, false, 'elm'] }]; $defs: { d0: { type: 'integer' } } }> = 12 }
type Case85 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { type: 'object'; properties: { required: { const: false } }; required: ['required', 'const'] } } }>>, { 'required': false; 'const': unknown }>>
// @ts-expect-error 86
{ const value: Valid<{ const: true; anyOf: [{ enum: [true, 'elm', 12, 0] }, { type: ['array', 'null', 'boolean']; enum: [true, '', 12, false] }] }> = null }
type Case87 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#' } } }; required: ['in', 'sku'] }>['in'][number]['sku'], string>>
// @ts-expect-error 88
{ const value: Valid<typeof schema10> = '' }
type Case89 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { type: { type: 'integer' }; mm: { type: 'array'; items: { type: 'string'; enum: ['elm', 0] } } }; required: [] }>>, { 'type'?: number; 'mm'?: ('elm')[] }>>
// @ts-expect-error 90
{ const value: Valid<{ anyOf: [{ enum: [12, null] }]; allOf: [{ type: ['integer', 'string']; enum: ['elm', false, null] }, { type: ['array', 'number'] }] }> = false }
type Case91 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { const: null } }; required: ['length', 'mm']; $defs: { d0: { properties: { sku: {} }; required: ['sku'] } } }>>, { 'length': null; 'mm': unknown }>>
type Case92 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#/$defs/part' } }; required: ['in', 'sku'] } } }>['in']['sku'], string>>
type Case93 = Expect<Equal<DebugDeep<Valid<typeof schema11>>, { '$ref'?: boolean | null; 'mm': unknown }>>
// case: 94
{ const value: Valid<{ allOf: [{ enum: [0, '', true, 'elm'] }]; anyOf: [{ enum: [12, 'elm', ''] }, { type: ['null', 'string'] }, { type: 'number'; enum: [12, '', 'elm'] }] }> = 'elm' }
type Case95 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { $ref: '#/$defs/d0' } }; required: ['part-no']; $defs: { d0: { anyOf: [{ type: 'string'; minLength: 1 }, { const: null }] } } }>>, { 'length'?: string | null; 'part-no': unknown }>>
type Case96 = Expect<Equal<DebugDeep<Valid<{ type: ['null', 'array']; items: { type: 'array'; items: { allOf: [{ type: 'object'; properties: { sku: { type: 'integer' } } }, { type: 'object'; required: ['part-no'] }] } } }>>, (({ 'sku'?: number; 'part-no': unknown })[])[] | null>>
type Case97 = Expect<Equal<Valid<typeof schema12>['in']['in']['in']['in']['in']['in']['in']['sku'], string>>
type Case98 = Expect<Equal<DebugDeep<Valid<typeof schema13>>, { 'sku'?: 'elm' | 0; 'items'?: 'elm' | 0 }>>
// @ts-expect-error 99
{ const value: Valid<typeof schema14> = null }
type Case100 = Expect<Equal<DebugDeep<Valid<{ allOf: [{ type: 'object'; properties: { type: { type: 'string'; items: { const: 1 }; required: ['sku'] } }; required: [] }, { type: 'object'; properties: { sku: {} }; required: ['sku'] }] }>>, { 'type'?: string; 'sku': unknown }>>
type Case101 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#/$defs/part' } } }; required: ['in', 'sku'] } } }>['in'][number]['sku'], string>>
type Case102 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{ allOf: [{ type: 'object'; required: ['items'] }, { type: 'object'; properties: { mm: { const: false } }; required: ['mm'] }, { type: 'object'; properties: { $ref: {} } }] }, { const: null }] }>>, { 'items': unknown; 'mm': false; '$ref'?: unknown } | null>>
// @ts-expect-error 103
{ const value: Valid<typeof schema15> = 12 }
// @ts-expect-error 104
{ const value: Valid<{ allOf: [{ enum: [false, true]; type: ['boolean', 'number'] }, { type: ['null', 'integer', 'object']; enum: [12, true] }, { enum: [false, '', true, 'elm']; type: ['array', 'integer'] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: ['string', 'array']; enum: ['', 12, 0] } } }> = 'elm' }
