// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. da3af23c259f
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
const schema12 = shape({ name: optional(text), deck: number, 0: number })
const schema13 = shape({ lastStop: text, seats: either(exactly(0), number) })
const schema14 = shape({ valueOf: number, name: number, 'a.b': exactly(undefined) })
const schema15 = shape({ constructor: number, '': exactly(null), x: optional(text) })
const schema16 = shape({ 'on time': optional(either(number, either(exactly(7), exactly(null)))) })
const schema17 = list(either(exactly(false), exactly(null), optional(either(exactly(7), exactly(null)))))
const schema18 = list(shape({ 'on time': exactly(7), toString: either(exactly(7), exactly(null)), then: exactly(undefined) }))
const schema19 = either(shape({ then: optional(exactly(false)), toString: number } as const), either(exactly(7), exactly(null)))
const schema20 = optional(shape({ port: list(exactly(undefined)), constructor: shape({ 'a.b': number, length: exactly(null) }) }))
const schema21 = shape({ valueOf: number, toString: exactly(0), 'first-class': optional(shape({ 'a.b': exactly(''), x: exactly(true), length: text })) })
const schema22 = either(exactly(true), exactly(0), exactly(7), exactly(2), exactly(1), exactly(false), exactly(''), exactly(null), exactly('oil'), exactly(4), exactly(3))
const schema23 = shape({ 12: optional(exactly('oil')), 0: exactly('') })
function read(value: unknown) { if (schema23.accepts(value)) return [value] as const; throw value }
const schema24 = shape({ port: shape({ port: either(number), '': optional(exactly(7)) }), deck: optional(shape({ 0: shape({  }), 'first-class': shape({ 0: optional(text) }), then: either(number) })), seats: text })
const schema25 = shape({ 'first-class': shape({ 'on time': either(exactly(7), exactly(null)), id: text, lastStop: optional(exactly(true)) }), fare: optional(optional(either(number, number, exactly(true)))) } as const)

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
list(String)
// @ts-expect-error 8
list([text])
// @ts-expect-error 9
optional({})
// @ts-expect-error 10
optional(list)
// @ts-expect-error 11
optional(null)
// @ts-expect-error 12
list(undefined)
// @ts-expect-error 13
either(text, {})
// @ts-expect-error 14
either({}, text)
// @ts-expect-error 15
exactly(() => 1)
// @ts-expect-error 16
optional('text')
// @ts-expect-error 17
optional(String)
// @ts-expect-error 18
optional([text])
// @ts-expect-error 19
either(null, text)
// @ts-expect-error 20
either(number, {})
// @ts-expect-error 21
either(text, list)
// @ts-expect-error 22
either({}, number)
// @ts-expect-error 23
exactly(new Date())
// @ts-expect-error 24
optional(undefined)
// @ts-expect-error 25
either('text', text)
// @ts-expect-error 26
either(String, text)
// @ts-expect-error 27
either(number, list)
// @ts-expect-error 28
either(text, 'text')
// @ts-expect-error 29
either(text, String)
// @ts-expect-error 30
either(text, [text])
// @ts-expect-error 31
list({ title: text })
// @ts-expect-error 32
either('text', number)
// @ts-expect-error 33
either(String, number)
// @ts-expect-error 34
either(number, [text])
// @ts-expect-error 35
either(text, text, {})
// @ts-expect-error 36
either(text, undefined)
// @ts-expect-error 37
either(exactly(0), list)
// @ts-expect-error 38
either({}, number, text)
// @ts-expect-error 39
either({}, text, number)
// @ts-expect-error 40
either(number, undefined)
// @ts-expect-error 41
either(undefined, number)
// @ts-expect-error 42
either({}, exactly(true))
// @ts-expect-error 43
optional({ title: text })
// @ts-expect-error 44
either('text', text, text)
// @ts-expect-error 45
either(String, text, text)
// @ts-expect-error 46
either([text], exactly(0))
// @ts-expect-error 47
either(list, number, text)
// @ts-expect-error 48
either(number, null, text)
// @ts-expect-error 49
either(number, text, list)
// @ts-expect-error 50
either(text, 'text', text)
// @ts-expect-error 51
either(text, list, number)
// @ts-expect-error 52
either(text, number, null)
// @ts-expect-error 53
either({}, exactly('oil'))
// @ts-expect-error 54
either(exactly(''), 'text')
// @ts-expect-error 55
either(list, exactly('oil'))
// @ts-expect-error 56
either(number, text, 'text')
// @ts-expect-error 57
either(number, text, String)
// @ts-expect-error 58
either({}, text, exactly(7))
// @ts-expect-error 59
either(exactly(null), [text])
// @ts-expect-error 60
either(text, { title: text })
// @ts-expect-error 61
either(undefined, text, text)
// @ts-expect-error 62
either({ title: text }, text)
// @ts-expect-error 63
either(number, number, [text])
// @ts-expect-error 64
either(undefined, exactly(null))
// @ts-expect-error 65
either([text], exactly(undefined))
// @ts-expect-error 66
either(list, exactly('oil'), text)
// @ts-expect-error 67
either({}, exactly('oil'), number)
// @ts-expect-error 68
shape({ a: shape({  }), b: list })
// @ts-expect-error 69
either(number, exactly(''), String)
// @ts-expect-error 70
either({ title: text }, exactly(7))
// @ts-expect-error 71
shape({ a: list(text), b: [text] })
// @ts-expect-error 72
either(text, exactly('oil'), String)
// @ts-expect-error 73
shape({ b: 'text', a: shape({  }) })
// @ts-expect-error 74
either(exactly(null), { title: text })
// @ts-expect-error 75
either(number, exactly(undefined), {})
// @ts-expect-error 76
either({ title: text }, exactly(null))
// @ts-expect-error 77
either(number, number, { title: text })
// @ts-expect-error 78
either({ title: text }, exactly(false))
// @ts-expect-error 79
shape({ a: optional(number), b: list })
// @ts-expect-error 80
shape({ b: String, a: either(number) })
// @ts-expect-error 81
either(undefined, number, exactly(true))
// @ts-expect-error 82
shape({ a: optional(exactly(7)), b: {} })
// @ts-expect-error 83
shape({ b: 'text', a: optional(number) })
// @ts-expect-error 84
either(exactly(7), exactly(undefined), {})
// @ts-expect-error 85
either(exactly(undefined), number, String)
// @ts-expect-error 86
either({ title: text }, number, exactly(''))
// @ts-expect-error 87
either(exactly('oil'), exactly(true), 'text')
// @ts-expect-error 88
shape({ a: shape({  } as const), b: String })
// @ts-expect-error 89
shape({ a: shape({  }), b: { title: text } })
// @ts-expect-error 90
either([text], either(exactly(7), exactly(null)))
type Case91 = Expect<Equal<DebugDeep<Infer<typeof schema>>, DebugDeep<string>>>
// @ts-expect-error 92
shape({ a: shape({ port: number }), b: undefined })
type Case93 = Expect<Equal<DebugDeep<Infer<typeof schema2>>, DebugDeep<number>>>
// @ts-expect-error 94
either([text], either(exactly(7), exactly(null)), text)
// @ts-expect-error 95
shape({ b: String, a: shape({ 'a.b': exactly(null) }) })
type Case96 = Expect<Equal<DebugDeep<Infer<typeof schema3>>, DebugDeep<0>>>
type Case97 = Expect<Equal<DebugDeep<Infer<typeof schema4>>, DebugDeep<7>>>
// @ts-expect-error 98
either(exactly(7), either(exactly(7), exactly(null)), null)
// @ts-expect-error 99
shape({ a: shape({ deck: optional(exactly(0)) }), b: null })
// @ts-expect-error 100
shape({ b: null, a: shape({ 0: text, 12: optional(text) }) })
// @ts-expect-error 101
shape({ a: shape({ 'on time': optional(number) }), b: 'text' })
// @ts-expect-error 102
shape({ b: undefined, a: shape({ 0: text, lastStop: number }) })
type Case103 = Expect<Equal<DebugDeep<Infer<typeof schema5>>, DebugDeep<{ fare: string }>>>
type Case104 = Expect<Equal<DebugDeep<Infer<typeof schema6>>, DebugDeep<true | ''>>>
type Case105 = Expect<Equal<DebugDeep<Infer<typeof schema7>>, DebugDeep<{  }>>>
type Case106 = Expect<Equal<DebugDeep<Infer<typeof schema8>>, DebugDeep<{ deck: number; 1: (string)[] }>>>
type Case107 = Expect<Equal<DebugDeep<Infer<typeof schema9>>, DebugDeep<number | (number)[] | 0>>>
// @ts-expect-error 108
shape({ b: list, a: shape({ 'first-class': text, 'a.b': exactly(null), toString: text }) })
type Case109 = Expect<Equal<DebugDeep<Infer<typeof schema10>>, DebugDeep<{ 1: string; x: false }>>>
type Case110 = Expect<Equal<DebugDeep<Infer<typeof schema11>>, DebugDeep<{ id: 0; 'first-class': string }>>>
type Case111 = Expect<Equal<DebugDeep<Infer<typeof schema12>>, DebugDeep<{ name?: string | undefined; deck: number; 0: number }>>>
type Case112 = Expect<Equal<DebugDeep<Infer<typeof schema13>>, DebugDeep<{ lastStop: string; seats: 0 | number }>>>
type Case113 = Expect<Equal<DebugDeep<Infer<typeof schema14>>, DebugDeep<{ valueOf: number; name: number; 'a.b': undefined }>>>
type Case114 = Expect<Equal<DebugDeep<Infer<typeof schema15>>, DebugDeep<{ constructor: number; '': null; x?: string | undefined }>>>
type Case115 = Expect<Equal<DebugDeep<Infer<typeof schema16>>, DebugDeep<{ 'on time'?: number | 7 | null | undefined }>>>
type Case116 = Expect<Equal<DebugDeep<Infer<typeof schema17>>, DebugDeep<(false | null | 7 | null | undefined)[]>>>
type Case117 = Expect<Equal<DebugDeep<Infer<typeof schema18>>, DebugDeep<({ 'on time': 7; toString: 7 | null; then: undefined })[]>>>
type Case118 = Expect<Equal<DebugDeep<Infer<typeof schema19>>, DebugDeep<{ then?: false | undefined; toString: number } | 7 | null>>>
type Case119 = Expect<Equal<DebugDeep<Infer<typeof schema20>>, DebugDeep<{ port: (undefined)[]; constructor: { 'a.b': number; length: null } } | undefined>>>
type Case120 = Expect<Equal<DebugDeep<Infer<typeof schema21>>, DebugDeep<{ valueOf: number; toString: 0; 'first-class'?: { 'a.b': ''; x: true; length: string } | undefined }>>>
type Case121 = Expect<Equal<DebugDeep<Infer<typeof schema22>>, DebugDeep<true | 0 | 7 | 2 | 1 | false | '' | null | 'oil' | 4 | 3>>>
type Case122 = Expect<Equal<DebugDeep<ReturnType<typeof read>[0]>, DebugDeep<{ 12?: 'oil' | undefined; 0: '' }>>>
type Case123 = Expect<Equal<DebugDeep<Infer<typeof schema24>>, DebugDeep<{ port: { port: number; ''?: 7 | undefined }; deck?: { 0: {  }; 'first-class': { 0?: string | undefined }; then: number } | undefined; seats: string }>>>
type Case124 = Expect<Equal<DebugDeep<Infer<typeof schema25>>, DebugDeep<{ 'first-class': { 'on time': 7 | null; id: string; lastStop?: true | undefined }; fare?: number | true | undefined | undefined }>>>
