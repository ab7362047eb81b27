// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ed06d656c7d6
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { either, exactly, type Infer, list, number, optional, shape, text } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = text
const schema2 = number
const schema3 = exactly(0)
const schema4 = exactly(7)
const schema5 = shape({ 1: optional(exactly(null)) })
const schema6 = either(list(number), exactly(''), number)
const schema7 = either(shape({ 1: text, x: exactly(false) }))
const schema8 = either(number, shape({ then: exactly(undefined) }))
const schema9 = either(number, text, either(exactly(7), exactly(null)))
const schema10 = shape({ id: exactly(0), 'first-class': text } as const)
const schema11 = either(exactly(7), exactly(null), optional(shape({  })))
const schema12 = shape({ name: optional(text), deck: number, 0: number })
const schema13 = list(shape({ lastStop: shape({  } as const), '': list(text) }))
const schema14 = shape({ constructor: number, '': exactly(null), x: optional(text) })
const schema15 = shape({ fare: exactly(7), 'a.b': either(exactly(7), exactly(null)) })
const schema16 = shape({ 12: either(exactly(''), exactly('oil')), id: optional(number) })
const schema17 = shape({ name: optional(number), seats: number, 'first-class': exactly(false) })
const schema18 = either(number, exactly(7), either(either(text, exactly(0)), either(exactly(7), exactly(null))))
const schema19 = shape({ 12: optional(number), 1: either(exactly(7), exactly(null)), length: either(exactly(null)) })
const schema20 = shape({ 'first-class': optional(either(number, number)), fare: text, 'on time': optional(shape({  })) })
const schema21 = list(shape({ 'on time': exactly(7), toString: either(exactly(7), exactly(null)), then: exactly(undefined) }))
const schema22 = optional(shape({ port: list(exactly(undefined)), constructor: shape({ 'a.b': number, length: exactly(null) }) }))
const schema23 = shape({ valueOf: number, toString: exactly(0), 'first-class': optional(shape({ 'a.b': exactly(''), x: exactly(true), length: text })) })
const schema24 = either(exactly(true), exactly(0), exactly(7), exactly(2), exactly(1), exactly(false), exactly(''), exactly(null), exactly('oil'), exactly(4), exactly(3))
const schema25 = shape({ 'a.b': exactly(true), id: exactly('oil'), 12: text })
function read(value: unknown) { if (schema25.accepts(value)) return [value] as const; throw value }
const schema26 = shape({ port: shape({ port: either(number), '': optional(exactly(7)) }), deck: optional(shape({ 0: shape({  }), 'first-class': shape({ 0: optional(text) }), then: either(number) })), seats: text })

// @ts-expect-error 1
list({})
// @ts-expect-error 2
list(list)
// @ts-expect-error 3
list(null)
// @ts-expect-error 4
exactly([])
// @ts-expect-error 5
exactly({})
// @ts-expect-error 6
list('text')
// @ts-expect-error 7
list([text])
// @ts-expect-error 8
optional(list)
// @ts-expect-error 9
optional(null)
// @ts-expect-error 10
exactly(() => 1)
// @ts-expect-error 11
optional(String)
// @ts-expect-error 12
either(number, {})
// @ts-expect-error 13
exactly(new Date())
// @ts-expect-error 14
either(number, list)
// @ts-expect-error 15
either(text, [text])
// @ts-expect-error 16
either('text', number)
// @ts-expect-error 17
either(String, number)
// @ts-expect-error 18
either(text, undefined)
// @ts-expect-error 19
either(number, undefined)
// @ts-expect-error 20
either(String, text, text)
// @ts-expect-error 21
either([text], exactly(0))
// @ts-expect-error 22
either(text, number, null)
// @ts-expect-error 23
either(list, exactly('oil'))
// @ts-expect-error 24
either(number, text, 'text')
// @ts-expect-error 25
shape({ a: list(text), b: String })
// @ts-expect-error 26
shape({ a: list(text), b: [text] })
// @ts-expect-error 27
shape({ b: {}, a: optional(number) })
// @ts-expect-error 28
either(exactly(null), { title: text })
// @ts-expect-error 29
either(exactly(true), { title: text })
// @ts-expect-error 30
either(number, number, { title: text })
// @ts-expect-error 31
either(undefined, number, exactly(true))
// @ts-expect-error 32
either(exactly('oil'), exactly(true), 'text')
// @ts-expect-error 33
shape({ a: shape({  } as const), b: String })
type Case34 = Expect<Equal<DebugDeep<Infer<typeof schema>>, DebugDeep<string>>>
type Case35 = Expect<Equal<DebugDeep<Infer<typeof schema2>>, DebugDeep<number>>>
// @ts-expect-error 36
either([text], either(exactly(7), exactly(null)), text)
// @ts-expect-error 37
shape({ b: String, a: shape({ 'a.b': exactly(null) }) })
type Case38 = Expect<Equal<DebugDeep<Infer<typeof schema3>>, DebugDeep<0>>>
type Case39 = Expect<Equal<DebugDeep<Infer<typeof schema4>>, DebugDeep<7>>>
// @ts-expect-error 40
shape({ a: shape({ 'on time': optional(number) }), b: 'text' })
// @ts-expect-error 41
either({ title: text }, number, either(exactly(7), exactly(null)))
type Case42 = Expect<Equal<DebugDeep<Infer<typeof schema5>>, DebugDeep<{ 1?: null | undefined }>>>
type Case43 = Expect<Equal<DebugDeep<Infer<typeof schema6>>, DebugDeep<(number)[] | '' | number>>>
// @ts-expect-error 44
shape({ b: String, a: shape({ 0: text, 'first-class': optional(exactly('')) } as const) })
type Case45 = Expect<Equal<DebugDeep<Infer<typeof schema7>>, DebugDeep<{ 1: string; x: false }>>>
type Case46 = Expect<Equal<DebugDeep<Infer<typeof schema8>>, DebugDeep<number | { then: undefined }>>>
type Case47 = Expect<Equal<DebugDeep<Infer<typeof schema9>>, DebugDeep<number | string | 7 | null>>>
type Case48 = Expect<Equal<DebugDeep<Infer<typeof schema10>>, DebugDeep<{ id: 0; 'first-class': string }>>>
type Case49 = Expect<Equal<DebugDeep<Infer<typeof schema11>>, DebugDeep<7 | null | {  } | undefined>>>
type Case50 = Expect<Equal<DebugDeep<Infer<typeof schema12>>, DebugDeep<{ name?: string | undefined; deck: number; 0: number }>>>
type Case51 = Expect<Equal<DebugDeep<Infer<typeof schema13>>, DebugDeep<({ lastStop: {  }; '': (string)[] })[]>>>
type Case52 = Expect<Equal<DebugDeep<Infer<typeof schema14>>, DebugDeep<{ constructor: number; '': null; x?: string | undefined }>>>
type Case53 = Expect<Equal<DebugDeep<Infer<typeof schema15>>, DebugDeep<{ fare: 7; 'a.b': 7 | null }>>>
type Case54 = Expect<Equal<DebugDeep<Infer<typeof schema16>>, DebugDeep<{ 12: '' | 'oil'; id?: number | undefined }>>>
type Case55 = Expect<Equal<DebugDeep<Infer<typeof schema17>>, DebugDeep<{ name?: number | undefined; seats: number; 'first-class': false }>>>
type Case56 = Expect<Equal<DebugDeep<Infer<typeof schema18>>, DebugDeep<number | 7 | string | 0 | 7 | null>>>
type Case57 = Expect<Equal<DebugDeep<Infer<typeof schema19>>, DebugDeep<{ 12?: number | undefined; 1: 7 | null; length: null }>>>
type Case58 = Expect<Equal<DebugDeep<Infer<typeof schema20>>, DebugDeep<{ 'first-class'?: number | undefined; fare: string; 'on time'?: {  } | undefined }>>>
type Case59 = Expect<Equal<DebugDeep<Infer<typeof schema21>>, DebugDeep<({ 'on time': 7; toString: 7 | null; then: undefined })[]>>>
type Case60 = Expect<Equal<DebugDeep<Infer<typeof schema22>>, DebugDeep<{ port: (undefined)[]; constructor: { 'a.b': number; length: null } } | undefined>>>
type Case61 = Expect<Equal<DebugDeep<Infer<typeof schema23>>, DebugDeep<{ valueOf: number; toString: 0; 'first-class'?: { 'a.b': ''; x: true; length: string } | undefined }>>>
type Case62 = Expect<Equal<DebugDeep<Infer<typeof schema24>>, DebugDeep<true | 0 | 7 | 2 | 1 | false | '' | null | 'oil' | 4 | 3>>>
type Case63 = Expect<Equal<DebugDeep<ReturnType<typeof read>[0]>, DebugDeep<{ 'a.b': true; id: 'oil'; 12: string }>>>
type Case64 = Expect<Equal<DebugDeep<Infer<typeof schema26>>, DebugDeep<{ port: { port: number; ''?: 7 | undefined }; deck?: { 0: {  }; 'first-class': { 0?: string | undefined }; then: number } | undefined; seats: string }>>>
