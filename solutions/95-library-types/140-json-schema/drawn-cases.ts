// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c81093e8ee8c
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import type { Valid } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = { type: 'object' } as const
const schema2 = { const: false } as const
const schema3 = { type: ['boolean', 'null'] } as const
const schema4 = { enum: ['', false, true, 12], const: true } as const
const schema5 = { $ref: '#/$defs/d0', $defs: { d0: { const: false } } } as const
const schema6 = { type: ['null', 'array'], items: { enum: ['elm', 0] } } as const
const schema7 = { allOf: [{ enum: [null, 0], type: 'number' }], enum: [12, 0] } as const
const schema8 = { type: 'object', properties: { sku: { type: 'array' } }, required: ['sku', 'type'] } as const
const schema9 = { type: ['null', 'array'], items: { type: ['null', 'array'], items: { type: 'array' } } } as const
const schema10 = { type: 'integer', allOf: [{ type: ['integer', 'null'], enum: [0, 'elm', false] }] } as const
const schema11 = { allOf: [{ enum: ['elm', null, 12, false] }], type: ['string', 'integer', 'array'] } as const
const schema12 = { $ref: '#/$defs/d0', anyOf: [{ type: ['number', 'null'] }], $defs: { d0: { type: ['null', 'array'] } } } as const
const schema13 = { $ref: '#/$defs/d0', type: ['boolean', 'number'], $defs: { d0: { enum: ['elm', true, ''], type: 'null' } } } as const
const schema14 = { allOf: [{ type: 'object', properties: { $ref: { type: ['boolean', 'null'] } } }, { type: 'object', required: ['mm'] }] } as const
const schema15 = { $ref: '#/$defs/d0', $defs: { d0: { type: 'object', properties: { sku: { enum: ['elm', 0] }, items: { enum: ['elm', 0] } }, required: [] } } } as const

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
type Case12 = Expect<Equal<DebugDeep<Valid<{ type: ['boolean', 'null'] }>>, boolean | null>>
type Case13 = Expect<Equal<DebugDeep<Valid<{ type: 'string'; minLength: 1 }>>, string>>
// @ts-expect-error 14
{ const value: Valid<{ const: 0; type: 'array' }> = 12 }
// @ts-expect-error 15
{ const value: Valid<{ const: ''; type: 'array' }> = 12 }
// @ts-expect-error 16
{ const value: Valid<{ type: 'null'; const: null }> = 0 }
type Case17 = Expect<Equal<DebugDeep<Valid<{ type: 'string'; enum: ['elm', 0] }>>, 'elm'>>
// case: 18
{ const value: Valid<{ const: 12; type: 'integer' }> = 12 }
type Case19 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['$ref'] }>>, { '$ref': unknown }>>
// @ts-expect-error 20
{ const value: Valid<{ enum: ['', 0]; const: null }> = null }
// case: 21
{ const value: Valid<{ enum: [0, true, 12]; const: 12 }> = 12 }
// case: 22
{ const value: Valid<{ type: 'number'; enum: [12, ''] }> = 12 }
type Case23 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['required'] }>>, { 'required': unknown }>>
type Case24 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'array' } }>>, (unknown[])[]>>
// case: 25
{ const value: Valid<{ const: 0; enum: [0, 'elm', false] }> = 0 }
// case: 26
{ const value: Valid<{ type: 'string'; enum: ['', 'elm'] }> = '' }
type Case27 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', '$ref'] }>>, { 'sku': unknown; '$ref': unknown }>>
type Case28 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['sku', 'type'] }>>, { 'sku': unknown; 'type': unknown }>>
type Case29 = Expect<Equal<DebugDeep<Valid<{ properties: { sku: {} }; required: ['sku'] }>>, unknown>>
type Case30 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['mm'] }>>, { 'mm': unknown } | null>>
// @ts-expect-error 31
{ const value: Valid<{ type: 'object'; enum: ['elm', 0] }> = 'elm' }
type Case32 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{ type: 'array' }, { const: null }] }>>, unknown[] | null>>
type Case33 = Expect<Equal<Valid<{ $ref: '#/$defs/leg'; $defs: { d0: { type: 'string' } } }>, never>>
// @ts-expect-error 34
{ const value: Valid<{ const: ''; type: ['array', 'null'] }> = null }
type Case35 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; required: ['items', 'const'] }>>, { 'items': unknown; 'const': unknown }>>
type Case36 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['$ref'] }>>, { '$ref': unknown } | null>>
// @ts-expect-error 37
{ const value: Valid<{ const: 0; enum: [false, 'elm', true] }> = true }
// @ts-expect-error 38
{ const value: Valid<{ type: 'array'; enum: [0, false, null] }> = true }
type Case39 = Expect<Equal<keyof Valid<typeof schema>, never>>
// @ts-expect-error 40
{ const value: Valid<{ allOf: [{ enum: [0, true] }]; const: 0 }> = null }
// @ts-expect-error 41
{ const value: Valid<{ anyOf: [{ type: 'null' }]; type: 'array' }> = 12 }
type Case42 = Expect<Equal<DebugDeep<Valid<typeof schema2>>, false>>
type Case43 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { const: false } } }>>, false>>
type Case44 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; required: ['$ref', 'items'] }>>, { '$ref': unknown; 'items': unknown } | null>>
// case: 45
{ const value: Valid<{ enum: [null, 12]; anyOf: [{ type: 'integer' }] }> = 12 }
type Case46 = Expect<Equal<DebugDeep<Valid<{ type: 'string'; items: { const: 1 }; required: ['sku'] }>>, string>>
// @ts-expect-error 47
{ const value: Valid<{ enum: ['elm', 0]; anyOf: [{ enum: [12, true] }] }> = 12 }
type Case48 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: ['null', 'array']; items: {} } }>>, ((unknown)[] | null)[]>>
// case: 49
{ const value: Valid<{ type: 'integer'; allOf: [{ enum: ['elm', null, 12] }] }> = 12 }
type Case50 = Expect<Equal<DebugDeep<Valid<typeof schema3>>, boolean | null>>
// case: 51
{ const value: Valid<{ const: 12; allOf: [{ type: ['number', 'array', 'null'] }] }> = 12 }
type Case52 = Expect<Equal<DebugDeep<Valid<{ anyOf: [{ type: 'array'; items: { const: null } }, { const: null }] }>>, (null)[] | null>>
// @ts-expect-error 53
{ const value: Valid<{ type: ['null', 'integer', 'boolean']; enum: [true, 'elm'] }> = 'elm' }
// case: 54
{ const value: Valid<{ const: 0; $ref: '#/$defs/d0'; $defs: { d0: { enum: [0, false] } } }> = 0 }
// @ts-expect-error 55
{ const value: Valid<{ const: ''; $ref: '#/$defs/d0'; $defs: { d0: { type: 'integer' } } }> = 12 }
// case: 56
{ const value: Valid<{ enum: [null, 'elm']; allOf: [{ enum: ['', false, null, true] }] }> = null }
// @ts-expect-error 57
{ const value: Valid<{ anyOf: [{ enum: [false, 0, ''] }, { type: 'object' }]; const: 12 }> = 'elm' }
// @ts-expect-error 58
{ const value: Valid<{ $ref: '#/$defs/d0'; type: 'object'; $defs: { d0: { enum: [0, 12] } } }> = 12 }
// case: 59
{ const value: Valid<{ type: ['boolean', 'object']; anyOf: [{ enum: [null, true, 'elm'] }] }> = true }
type Case60 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'array'; items: { type: ['boolean', 'null'] } } }>>, ((boolean | null)[])[]>>
// case: 61
{ const value: Valid<{ anyOf: [{ enum: [true, 0, false] }, { type: 'object' }]; const: true }> = true }
type Case62 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d1'; $defs: { d0: { const: false }; d1: { $ref: '#/$defs/d0' } } }>>, false>>
type Case63 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { enum: ['elm', 0] } }; required: ['sku'] }>>, { 'length'?: 'elm' | 0; 'sku': unknown }>>
// case: 64
{ const value: Valid<{ $ref: '#/$defs/d0'; type: 'integer'; $defs: { d0: { enum: ['', false, 0] } } }> = 0 }
type Case65 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: 'array'; items: { type: 'string'; enum: ['elm', 0] } } }>>, (('elm')[])[]>>
// case: 66
{ const value: Valid<{ $ref: '#/$defs/d0'; enum: [12, 0, false]; $defs: { d0: { enum: [0, 'elm', 12] } } }> = 0 }
// @ts-expect-error 67
{ const value: Valid<typeof schema4> = 'elm' }
type Case68 = Expect<Equal<DebugDeep<Valid<typeof schema5>>, false>>
type Case69 = Expect<Equal<DebugDeep<Valid<typeof schema6>>, ('elm' | 0)[] | null>>
type Case70 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { $ref: '#/$defs/d1' }; $defs: { d0: {}; d1: { $ref: '#/$defs/d0' } } }>>, (unknown)[]>>
// @ts-expect-error 71
{ const value: Valid<{ anyOf: [{ enum: ['', 0] }]; $ref: '#/$defs/d0'; $defs: { d0: { type: 'object' } } }> = 'elm' }
// @ts-expect-error 72
{ const value: Valid<{ allOf: [{ type: 'string'; enum: [12, null, 'elm'] }]; anyOf: [{ enum: [null, ''] }] }> = true }
// @ts-expect-error 73
{ const value: Valid<{ const: 12; anyOf: [{ enum: [false, ''] }, { enum: ['', 0, false]; type: 'array' }] }> = 'elm' }
type Case74 = Expect<Equal<DebugDeep<Valid<{ type: ['null', 'array']; items: { anyOf: [{ anyOf: [{}, { const: null }] }, { const: null }] } }>>, (unknown | null | null)[] | null>>
type Case75 = Expect<Equal<DebugDeep<Valid<{ type: 'array'; items: { type: ['object', 'null']; properties: { 'part-no': { const: false } } } }>>, ({ 'part-no'?: false } | null)[]>>
// @ts-expect-error 76
{ const value: Valid<{ $ref: '#/$defs/d0'; const: false; $defs: { d0: { type: ['number', 'array', 'string'] } } }> = null }
// @ts-expect-error 77
{ const value: Valid<{ type: ['integer', 'number', 'string']; allOf: [{ enum: [0, '', 12, true]; type: 'boolean' }] }> = 0 }
type Case78 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#' } }; required: ['in', 'sku'] }>['in']['sku'], string>>
// @ts-expect-error 79
{ const value: Valid<{ enum: ['elm', '', false, 12]; $ref: '#/$defs/d0'; $defs: { d0: { type: ['null', 'string'] } } }> = true }
// @ts-expect-error 80
{ const value: Valid<typeof schema7> = 12 }
// @ts-expect-error 81
{ const value: Valid<{ $ref: '#/$defs/d0'; allOf: [{ type: ['string', 'array'] }]; $defs: { d0: { enum: [true, false] } } }> = 0 }
type Case82 = Expect<Equal<DebugDeep<Valid<typeof schema8>>, { 'sku': unknown[]; 'type': unknown }>>
type Case83 = Expect<Equal<DebugDeep<Valid<typeof schema9>>, ((unknown[])[] | null)[] | null>>
type Case84 = Expect<Equal<DebugDeep<Valid<{ type: ['object', 'null']; properties: { type: { type: 'string'; items: { const: 1 }; required: ['sku'] } }; required: ['const'] }>>, { 'const': unknown; 'type'?: string } | null>>
// @ts-expect-error 85
{ const value: Valid<typeof schema10> = null }
// case: 86
{ const value: Valid<{ $ref: '#/$defs/d0'; allOf: [{ type: ['null', 'integer']; enum: [12, false, 'elm'] }]; $defs: { d0: { type: 'integer' } } }> = 12 }
// @ts-expect-error 87
{ const value: Valid<typeof schema11> = false }
type Case88 = Expect<Equal<DebugDeep<Valid<{ $ref: '#/$defs/d0'; $defs: { d0: { type: 'object'; properties: { required: { const: false } }; required: ['required', 'const'] } } }>>, { 'required': false; 'const': unknown }>>
type Case89 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#' } } }; required: ['in', 'sku'] }>['in'][number]['sku'], string>>
// @ts-expect-error 90
{ const value: Valid<{ type: ['boolean', 'null', 'object']; $ref: '#/$defs/d0'; $defs: { d0: { enum: [12, '']; type: ['integer', 'object', 'string'] } } }> = '' }
type Case91 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#' } }; required: ['in', 'sku'] }>['in']['in']['in']['in']['in']['in']['in']['sku'], string>>
type Case92 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { type: { type: 'integer' }; mm: { type: 'array'; items: { type: 'string'; enum: ['elm', 0] } } }; required: [] }>>, { 'type'?: number; 'mm'?: ('elm')[] }>>
type Case93 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { const: null } }; required: ['length', 'mm']; $defs: { d0: { properties: { sku: {} }; required: ['sku'] } } }>>, { 'length': null; 'mm': unknown }>>
// case: 94
{ const value: Valid<typeof schema12> = null }
// @ts-expect-error 95
{ const value: Valid<typeof schema13> = '' }
type Case96 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#/$defs/part' } }; required: ['in', 'sku'] } } }>['in']['sku'], string>>
type Case97 = Expect<Equal<DebugDeep<Valid<typeof schema14>>, { '$ref'?: boolean | null; 'mm': unknown }>>
// @ts-expect-error 98
{ const value: Valid<{ anyOf: [{ type: ['array', 'boolean'] }, { enum: [true, 0, null, false] }, { enum: [12, '', null]; type: ['integer', 'array', 'number'] }]; const: 'elm' }> = 0 }
// case: 99
{ const value: Valid<{ allOf: [{ enum: [0, '', true, 'elm'] }]; anyOf: [{ enum: [12, 'elm', ''] }, { type: ['null', 'string'] }, { type: 'number'; enum: [12, '', 'elm'] }] }> = 'elm' }
type Case100 = Expect<Equal<DebugDeep<Valid<{ type: 'object'; properties: { length: { $ref: '#/$defs/d0' } }; required: ['part-no']; $defs: { d0: { anyOf: [{ type: 'string'; minLength: 1 }, { const: null }] } } }>>, { 'length'?: string | null; 'part-no': unknown }>>
// @ts-expect-error 101
{ const value: Valid<{ type: ['object', 'integer']; allOf: [{ type: ['number', 'boolean', 'object']; enum: [12, null, '', 0] }, { type: ['null', 'integer']; enum: [false, '', true, null] }] }> = 0 }
type Case102 = Expect<Equal<DebugDeep<Valid<{ type: ['null', 'array']; items: { type: 'array'; items: { allOf: [{ type: 'object'; properties: { sku: { type: 'integer' } } }, { type: 'object'; required: ['part-no'] }] } } }>>, (({ 'sku'?: number; 'part-no': unknown })[])[] | null>>
type Case103 = Expect<Equal<DebugDeep<Valid<{ allOf: [{ type: 'object'; properties: { items: { type: 'integer' } } }, { type: 'object'; properties: { type: { const: null } } }, { type: 'object'; properties: { $ref: {} } }] }>>, { 'items'?: number; 'type'?: null; '$ref'?: unknown }>>
type Case104 = Expect<Equal<DebugDeep<Valid<typeof schema15>>, { 'sku'?: 'elm' | 0; 'items'?: 'elm' | 0 }>>
type Case105 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#/$defs/part' } } }; required: ['in', 'sku'] } } }>['in'][number]['sku'], string>>
type Case106 = Expect<Equal<Valid<{ $ref: '#/$defs/part'; $defs: { part: { type: 'object'; properties: { sku: { type: 'string' }; in: { $ref: '#/$defs/part' } }; required: ['in', 'sku'] } } }>['in']['in']['in']['in']['in']['in']['in']['sku'], string>>
// @ts-expect-error 107
{ const value: Valid<{ allOf: [{ type: ['number', 'integer', 'string']; enum: [true, false] }, { type: ['number', 'null'] }, { type: ['object', 'null', 'array'] }]; $ref: '#/$defs/d0'; $defs: { d0: { enum: ['elm', 12, 0] } } }> = 0 }
type Case108 = Expect<Equal<Valid<{ type: 'object'; properties: { sku: { type: 'string' }; in: { type: 'array'; items: { $ref: '#' } } }; required: ['in', 'sku'] }>['in'][number]['in'][number]['in'][number]['in'][number]['in'][number]['in'][number]['in'][number]['sku'], string>>
