// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 642d4f42e08f
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { either, exactly, type Infer, list, number, optional, shape, text } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = text
const schema2 = number
const schema3 = exactly(0)
const schema4 = exactly(7)
const schema5 = shape({ fare: either(text) })
const schema6 = either(exactly(true), exactly(''))
const schema7 = either(either(shape({  } as const)))
const schema8 = shape({ deck: number, 1: list(text) })
const schema9 = either(number, list(number), exactly(0))
const schema10 = either(shape({ 1: text, x: exactly(false) }))
const schema11 = shape({ id: exactly(0), 'first-class': text } as const)
const schema12 = either(exactly(7), exactly(null), optional(shape({  })))
const schema13 = shape({ name: optional(text), deck: number, 0: number })
const schema14 = shape({ lastStop: text, seats: either(exactly(0), number) })
const schema15 = shape({ valueOf: number, name: number, 'a.b': exactly(undefined) })
const schema16 = shape({ constructor: number, '': exactly(null), x: optional(text) })
const schema17 = shape({ 'on time': optional(either(number, either(exactly(7), exactly(null)))) })
const schema18 = list(either(exactly(false), exactly(null), optional(either(exactly(7), exactly(null)))))
const schema19 = list(shape({ 'on time': exactly(7), toString: either(exactly(7), exactly(null)), then: exactly(undefined) }))
const schema20 = either(shape({ then: optional(exactly(false)), toString: number } as const), either(exactly(7), exactly(null)))
const schema21 = optional(shape({ port: list(exactly(undefined)), constructor: shape({ 'a.b': number, length: exactly(null) }) }))
const schema22 = shape({ valueOf: number, toString: exactly(0), 'first-class': optional(shape({ 'a.b': exactly(''), x: exactly(true), length: text })) })
const schema23 = either(exactly(true), exactly(0), exactly(7), exactly(2), exactly(1), exactly(false), exactly(''), exactly(null), exactly('oil'), exactly(4), exactly(3))
const schema24 = shape({ 12: optional(exactly('oil')), 0: exactly('') })
function read(value: unknown) { if (schema24.accepts(value)) return [value] as const; throw value }
const schema25 = shape({ port: shape({ port: either(number), '': optional(exactly(7)) }), deck: optional(shape({ 0: shape({  }), 'first-class': shape({ 0: optional(text) }), then: either(number) })), seats: text })
const schema26 = shape({ 'first-class': shape({ 'on time': either(exactly(7), exactly(null)), id: text, lastStop: optional(exactly(true)) }), fare: optional(optional(either(number, number, exactly(true)))) } as const)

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
type Case42 = Expect<Equal<DebugDeep<Infer<typeof schema5>>, DebugDeep<{ fare: string }>>>
type Case43 = Expect<Equal<DebugDeep<Infer<typeof schema6>>, DebugDeep<true | ''>>>
type Case44 = Expect<Equal<DebugDeep<Infer<typeof schema7>>, DebugDeep<{  }>>>
type Case45 = Expect<Equal<DebugDeep<Infer<typeof schema8>>, DebugDeep<{ deck: number; 1: (string)[] }>>>
type Case46 = Expect<Equal<DebugDeep<Infer<typeof schema9>>, DebugDeep<number | (number)[] | 0>>>
// @ts-expect-error 47
shape({ b: String, a: shape({ 0: text, 'first-class': optional(exactly('')) } as const) })
type Case48 = Expect<Equal<DebugDeep<Infer<typeof schema10>>, DebugDeep<{ 1: string; x: false }>>>
type Case49 = Expect<Equal<DebugDeep<Infer<typeof schema11>>, DebugDeep<{ id: 0; 'first-class': string }>>>
type Case50 = Expect<Equal<DebugDeep<Infer<typeof schema12>>, DebugDeep<7 | null | {  } | undefined>>>
type Case51 = Expect<Equal<DebugDeep<Infer<typeof schema13>>, DebugDeep<{ name?: string | undefined; deck: number; 0: number }>>>
type Case52 = Expect<Equal<DebugDeep<Infer<typeof schema14>>, DebugDeep<{ lastStop: string; seats: 0 | number }>>>
type Case53 = Expect<Equal<DebugDeep<Infer<typeof schema15>>, DebugDeep<{ valueOf: number; name: number; 'a.b': undefined }>>>
type Case54 = Expect<Equal<DebugDeep<Infer<typeof schema16>>, DebugDeep<{ constructor: number; '': null; x?: string | undefined }>>>
type Case55 = Expect<Equal<DebugDeep<Infer<typeof schema17>>, DebugDeep<{ 'on time'?: number | 7 | null | undefined }>>>
type Case56 = Expect<Equal<DebugDeep<Infer<typeof schema18>>, DebugDeep<(false | null | 7 | null | undefined)[]>>>
type Case57 = Expect<Equal<DebugDeep<Infer<typeof schema19>>, DebugDeep<({ 'on time': 7; toString: 7 | null; then: undefined })[]>>>
type Case58 = Expect<Equal<DebugDeep<Infer<typeof schema20>>, DebugDeep<{ then?: false | undefined; toString: number } | 7 | null>>>
type Case59 = Expect<Equal<DebugDeep<Infer<typeof schema21>>, DebugDeep<{ port: (undefined)[]; constructor: { 'a.b': number; length: null } } | undefined>>>
type Case60 = Expect<Equal<DebugDeep<Infer<typeof schema22>>, DebugDeep<{ valueOf: number; toString: 0; 'first-class'?: { 'a.b': ''; x: true; length: string } | undefined }>>>
type Case61 = Expect<Equal<DebugDeep<Infer<typeof schema23>>, DebugDeep<true | 0 | 7 | 2 | 1 | false | '' | null | 'oil' | 4 | 3>>>
type Case62 = Expect<Equal<DebugDeep<ReturnType<typeof read>[0]>, DebugDeep<{ 12?: 'oil' | undefined; 0: '' }>>>
type Case63 = Expect<Equal<DebugDeep<Infer<typeof schema25>>, DebugDeep<{ port: { port: number; ''?: 7 | undefined }; deck?: { 0: {  }; 'first-class': { 0?: string | undefined }; then: number } | undefined; seats: string }>>>
type Case64 = Expect<Equal<DebugDeep<Infer<typeof schema26>>, DebugDeep<{ 'first-class': { 'on time': 7 | null; id: string; lastStop?: true | undefined }; fare?: number | true | undefined | undefined }>>>
