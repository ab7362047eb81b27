// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. af77197b7247
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { either, exactly, type Infer, list, number, optional, shape, text } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = text
const schema2 = number
const schema3 = exactly(0)
const schema4 = exactly(7)
const schema5 = either(either(number, exactly(7)), text)
const schema6 = either(shape({ constructor: exactly(true) }))
const schema7 = either(number, shape({ ports: exactly(undefined) }))
const schema8 = shape({ '7': number, Id: number, x: exactly(false) })
const schema9 = optional(list(either(text, exactly(false), exactly(''))))
const schema10 = optional(shape({ lastStop: either(number, number, text) }))
const schema11 = shape({ ports: optional(text), name: list(text) } as const)
const schema12 = either(shape({ size: optional(number), prototype: number }))
const schema13 = shape({ 1: exactly(0), 12: optional(text), lastStop: text })
const schema14 = shape({ été: optional(number), ports: exactly(true), port: text })
const schema15 = shape({ été: optional(either(exactly(''), exactly(null))), port: text })
const schema16 = either(exactly('oil'), either(optional(either(exactly(7), exactly(null)))))
const schema17 = shape({ 0: optional(exactly(null)), size: either(exactly(7), exactly(null)) } as const)
const schema18 = shape({ 'on time': exactly(true), id: shape({ fare: number, then: exactly(7) } as const) })
const schema19 = shape({ ports: optional(shape({  })), _tag: number, x: list(shape({ été: text, 0: number })) })
const schema20 = either(number, text, list(shape({ 0: optional(number), '7': exactly(''), 'first-class': text })))
const schema21 = shape({ x: shape({  } as const), then: optional(optional(optional(exactly('oil')))), 12: exactly(0) })
const schema22 = shape({ '': number, _tag: number, 1.5: shape({ deck: optional(either(exactly(7), exactly(null))), toString: number }) })
const schema23 = shape({ valueOf: text, fare: either(exactly(7), exactly(null)), 'a.b': either(list(either(exactly(7), exactly(null))), text, text) })
const schema24 = optional(shape({ Id: shape({ prototype: optional(text) } as const), id: exactly(false), 'on time': optional(list(number)) } as const))
const schema25 = shape({ 1: shape({ name: optional(number), '': either(exactly(7), exactly(null)), Id: text }), lastStop: text, 12: shape({  } as const) })
const schema26 = either(exactly(true), exactly(0), exactly(7), exactly(2), exactly(1), exactly(false), exactly(''), exactly(null), exactly('oil'), exactly(4), exactly(3))
const schema27 = either(number, number, shape({ length: exactly(7) }))
function read(value: unknown) { if (schema27.accepts(value)) return [value] as const; throw value }
const schema28 = either(exactly(undefined), exactly(true), exactly(2), exactly(false), exactly(null), exactly(''), exactly(7), exactly(1), exactly('oil'), exactly(3), exactly(4), exactly(0))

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
either(list, text)
// @ts-expect-error 20
either(null, text)
// @ts-expect-error 21
either(number, {})
// @ts-expect-error 22
either(text, list)
// @ts-expect-error 23
either(text, null)
// @ts-expect-error 24
exactly(new Date())
// @ts-expect-error 25
optional(undefined)
// @ts-expect-error 26
either('text', text)
// @ts-expect-error 27
either(String, text)
// @ts-expect-error 28
either([text], text)
// @ts-expect-error 29
either(null, number)
// @ts-expect-error 30
either(number, list)
// @ts-expect-error 31
either(number, null)
// @ts-expect-error 32
either(text, String)
// @ts-expect-error 33
list({ title: text })
// @ts-expect-error 34
either([text], number)
// @ts-expect-error 35
either(number, String)
// @ts-expect-error 36
either(number, [text])
// @ts-expect-error 37
either(text, text, {})
// @ts-expect-error 38
either(text, {}, text)
// @ts-expect-error 39
either({}, exactly(7))
// @ts-expect-error 40
either(text, undefined)
// @ts-expect-error 41
either(undefined, text)
// @ts-expect-error 42
either(null, exactly(0))
// @ts-expect-error 43
either(text, null, text)
// @ts-expect-error 44
either(text, text, list)
// @ts-expect-error 45
either({}, number, text)
// @ts-expect-error 46
either(undefined, number)
// @ts-expect-error 47
optional({ title: text })
// @ts-expect-error 48
either(String, exactly(7))
// @ts-expect-error 49
either([text], exactly(0))
// @ts-expect-error 50
either([text], text, text)
// @ts-expect-error 51
either(list, number, text)
// @ts-expect-error 52
either(null, text, number)
// @ts-expect-error 53
either(number, null, text)
// @ts-expect-error 54
either(number, text, list)
// @ts-expect-error 55
either(text, 'text', text)
// @ts-expect-error 56
either(text, number, null)
// @ts-expect-error 57
either({}, exactly('oil'))
// @ts-expect-error 58
either({}, number, number)
// @ts-expect-error 59
either(exactly(''), 'text')
// @ts-expect-error 60
either('text', text, number)
// @ts-expect-error 61
either(list, exactly('oil'))
// @ts-expect-error 62
either(number, text, String)
// @ts-expect-error 63
either(text, number, 'text')
// @ts-expect-error 64
either(text, { title: text })
// @ts-expect-error 65
either(undefined, exactly(0))
// @ts-expect-error 66
either({ title: text }, text)
// @ts-expect-error 67
either(number, { title: text })
// @ts-expect-error 68
either(undefined, exactly(true))
// @ts-expect-error 69
either([text], text, exactly(''))
// @ts-expect-error 70
either(exactly(null), text, null)
// @ts-expect-error 71
shape({ a: either(text), b: {} })
// @ts-expect-error 72
either({}, exactly('oil'), number)
// @ts-expect-error 73
either(exactly(true), number, null)
// @ts-expect-error 74
either({ title: text }, exactly(7))
// @ts-expect-error 75
either(text, exactly(false), [text])
// @ts-expect-error 76
shape({ a: shape({  }), b: [text] })
// @ts-expect-error 77
shape({ b: [text], a: shape({  }) })
// @ts-expect-error 78
shape({ a: optional(text), b: null })
// @ts-expect-error 79
either(exactly(null), { title: text })
// @ts-expect-error 80
either(number, number, { title: text })
// @ts-expect-error 81
either({ title: text }, exactly(false))
// @ts-expect-error 82
either(exactly(7), exactly(undefined), {})
// @ts-expect-error 83
shape({ a: shape({ _tag: text }), b: {} })
// @ts-expect-error 84
either(list, either(exactly(7), exactly(null)))
// @ts-expect-error 85
shape({ b: [text], a: shape({ length: number }) })
type Case86 = Expect<Equal<DebugDeep<Infer<typeof schema>>, DebugDeep<string>>>
// @ts-expect-error 87
shape({ a: shape({ prototype: text }), b: 'text' })
type Case88 = Expect<Equal<DebugDeep<Infer<typeof schema2>>, DebugDeep<number>>>
// @ts-expect-error 89
shape({ b: null, a: either(exactly(7), exactly(0)) })
// @ts-expect-error 90
either(number, either(exactly(7), exactly(null)), list)
type Case91 = Expect<Equal<DebugDeep<Infer<typeof schema3>>, DebugDeep<0>>>
type Case92 = Expect<Equal<DebugDeep<Infer<typeof schema4>>, DebugDeep<7>>>
// @ts-expect-error 93
either([text], number, either(exactly(7), exactly(null)))
// @ts-expect-error 94
either(null, exactly(7), either(exactly(7), exactly(null)))
// @ts-expect-error 95
shape({ a: shape({ 0: optional(number) } as const), b: {} })
// @ts-expect-error 96
either([text], either(exactly(7), exactly(null)), exactly(7))
// @ts-expect-error 97
either(either(exactly(7), exactly(null)), exactly(true), 'text')
// @ts-expect-error 98
shape({ a: shape({ 'on time': optional(text) }), b: undefined })
// @ts-expect-error 99
either(either(exactly(7), exactly(null)), exactly(false), 'text')
// @ts-expect-error 100
shape({ a: shape({ deck: optional(number), lastStop: exactly('') }), b: String })
type Case101 = Expect<Equal<DebugDeep<Infer<typeof schema5>>, DebugDeep<number | 7 | string>>>
type Case102 = Expect<Equal<DebugDeep<Infer<typeof schema6>>, DebugDeep<{ constructor: true }>>>
type Case103 = Expect<Equal<DebugDeep<Infer<typeof schema7>>, DebugDeep<number | { ports: undefined }>>>
type Case104 = Expect<Equal<DebugDeep<Infer<typeof schema8>>, DebugDeep<{ '7': number; Id: number; x: false }>>>
type Case105 = Expect<Equal<DebugDeep<Infer<typeof schema9>>, DebugDeep<(string | false | '')[] | undefined>>>
type Case106 = Expect<Equal<DebugDeep<Infer<typeof schema10>>, DebugDeep<{ lastStop: number | string } | undefined>>>
type Case107 = Expect<Equal<DebugDeep<Infer<typeof schema11>>, DebugDeep<{ ports?: string | undefined; name: (string)[] }>>>
type Case108 = Expect<Equal<DebugDeep<Infer<typeof schema12>>, DebugDeep<{ size?: number | undefined; prototype: number }>>>
type Case109 = Expect<Equal<DebugDeep<Infer<typeof schema13>>, DebugDeep<{ 1: 0; 12?: string | undefined; lastStop: string }>>>
type Case110 = Expect<Equal<DebugDeep<Infer<typeof schema14>>, DebugDeep<{ été?: number | undefined; ports: true; port: string }>>>
type Case111 = Expect<Equal<DebugDeep<Infer<typeof schema15>>, DebugDeep<{ été?: '' | null | undefined; port: string }>>>
type Case112 = Expect<Equal<DebugDeep<Infer<typeof schema16>>, DebugDeep<'oil' | 7 | null | undefined>>>
type Case113 = Expect<Equal<DebugDeep<Infer<typeof schema17>>, DebugDeep<{ 0?: null | undefined; size: 7 | null }>>>
type Case114 = Expect<Equal<DebugDeep<Infer<typeof schema18>>, DebugDeep<{ 'on time': true; id: { fare: number; then: 7 } }>>>
type Case115 = Expect<Equal<DebugDeep<Infer<typeof schema19>>, DebugDeep<{ ports?: {  } | undefined; _tag: number; x: ({ été: string; 0: number })[] }>>>
type Case116 = Expect<Equal<DebugDeep<Infer<typeof schema20>>, DebugDeep<number | string | ({ 0?: number | undefined; '7': ''; 'first-class': string })[]>>>
type Case117 = Expect<Equal<DebugDeep<Infer<typeof schema21>>, DebugDeep<{ x: {  }; then?: 'oil' | undefined | undefined | undefined; 12: 0 }>>>
type Case118 = Expect<Equal<DebugDeep<Infer<typeof schema22>>, DebugDeep<{ '': number; _tag: number; 1.5: { deck?: 7 | null | undefined; toString: number } }>>>
type Case119 = Expect<Equal<DebugDeep<Infer<typeof schema23>>, DebugDeep<{ valueOf: string; fare: 7 | null; 'a.b': (7 | null)[] | string }>>>
type Case120 = Expect<Equal<DebugDeep<Infer<typeof schema24>>, DebugDeep<{ Id: { prototype?: string | undefined }; id: false; 'on time'?: (number)[] | undefined } | undefined>>>
type Case121 = Expect<Equal<DebugDeep<Infer<typeof schema25>>, DebugDeep<{ 1: { name?: number | undefined; '': 7 | null; Id: string }; lastStop: string; 12: {  } }>>>
type Case122 = Expect<Equal<DebugDeep<Infer<typeof schema26>>, DebugDeep<true | 0 | 7 | 2 | 1 | false | '' | null | 'oil' | 4 | 3>>>
type Case123 = Expect<Equal<DebugDeep<ReturnType<typeof read>[0]>, DebugDeep<number | { length: 7 }>>>
type Case124 = Expect<Equal<DebugDeep<Infer<typeof schema28>>, DebugDeep<undefined | true | 2 | false | null | '' | 7 | 1 | 'oil' | 3 | 4 | 0>>>
