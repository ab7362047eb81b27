// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e1f9a3861b69
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { either, exactly, type Infer, list, number, optional, shape, text } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = text
const schema2 = number
const schema3 = exactly(0)
const schema4 = exactly(7)
const schema5 = list(text)
const schema6 = exactly('')
const schema7 = shape({  })
const schema8 = list(number)
const schema9 = exactly(false)
const schema10 = optional(text)
const schema11 = optional(number)
const schema12 = exactly(undefined)
const schema13 = shape({  } as const)
const schema14 = either(exactly(7), exactly(null))
const schema15 = shape({ a: either(optional(text)) })
const schema16 = list(either(exactly(7), exactly(null)))
const schema17 = shape({ port: exactly(0), ports: text })
const schema18 = either(shape({ 1.5: number }), exactly(7))
const schema19 = shape({ valueOf: optional(optional(number)) })
const schema20 = either(exactly(null), exactly(7), exactly(false))
const schema21 = shape({ '7': number, Id: number, x: exactly(false) })
const schema22 = shape({ fare: text, 1: exactly(null), 12: shape({  }) })
const schema23 = optional(either(text, text, either(exactly(7), exactly(null))))
const schema24 = shape({ _tag: either(shape({ Id: exactly(0), ports: text })) })
const schema25 = either(shape({ '': text, 'first-class': optional(text) }), number)
const schema26 = shape({ 1: list(shape({  })), x: either(number, either(number, text, exactly(''))) })
const schema27 = list(either(number, shape({ 12: number, size: optional(number), 0: optional(text) })))
const schema28 = shape({ deck: either(exactly(7), exactly(null)), prototype: optional(list(exactly(null))) } as const)
function read(value: unknown) { if (schema.accepts(value)) return [value] as const; throw value }
const schema29 = list(shape({ toString: optional(exactly(true)), 1.5: exactly(undefined), length: optional(number) } as const))
function read2(value: unknown) { if (schema2.accepts(value)) return [value] as const; throw value }
const schema30 = either(exactly(0), shape({ '7': shape({ length: either(exactly(7), exactly(null)) }), 'on time': exactly('oil') }))
const schema31 = shape({ valueOf: shape({ 'on time': either(exactly(7), exactly(null)), 'a.b': text }), port: either(exactly('')) })
const schema32 = shape({ then: optional(shape({  })), toString: optional(shape({ name: text, _tag: exactly(7) })), fare: optional(number) } as const)
function read3(value: unknown) { if (schema14.accepts(value)) return [value] as const; throw value }
const schema33 = either(exactly(0), exactly(false), exactly(null), exactly(1), exactly(3), exactly(2), exactly('oil'), exactly(''), exactly(true), exactly(4), exactly(7))
const schema34 = shape({ 0: optional(either(exactly(7), exactly(null))), '': optional(exactly(0)), port: optional(shape({ id: text, name: optional(number), 1: number })) })
const schema35 = shape({ '7': optional(either(either(exactly(7), exactly(null)))), constructor: shape({ id: optional(list(exactly(false))), Id: optional(text) }), Id: number })
const schema36 = shape({ then: shape({ lastStop: optional(number), 'a.b': either(exactly(7), exactly(null)) }), 12: optional(shape({  } as const)), été: list(exactly('oil')) })
const schema37 = shape({ ports: list(optional(exactly(null))), port: optional(shape({ _tag: optional(exactly(false)) })), then: either(optional(number), either(exactly(7), exactly(null)), number) })
const schema38 = shape({ lastStop: either(text, text, either(either(exactly(7), exactly(null)))) })
function read4(value: unknown) { if (schema38.accepts(value)) return [value] as const; throw value }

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
either(number, {})
// @ts-expect-error 21
either({}, number)
// @ts-expect-error 22
exactly(new Date())
// @ts-expect-error 23
optional(undefined)
// @ts-expect-error 24
either(String, text)
// @ts-expect-error 25
either(list, number)
// @ts-expect-error 26
either(number, list)
// @ts-expect-error 27
either(number, null)
// @ts-expect-error 28
list({ title: text })
// @ts-expect-error 29
either(String, number)
// @ts-expect-error 30
either([text], number)
// @ts-expect-error 31
either(number, 'text')
// @ts-expect-error 32
either({}, text, text)
// @ts-expect-error 33
either(text, undefined)
// @ts-expect-error 34
either(exactly(0), list)
// @ts-expect-error 35
either(exactly(7), list)
// @ts-expect-error 36
either(number, text, {})
// @ts-expect-error 37
either(text, text, list)
// @ts-expect-error 38
either(exactly(null), {})
// @ts-expect-error 39
either(number, undefined)
// @ts-expect-error 40
either(undefined, number)
// @ts-expect-error 41
either({}, exactly(null))
// @ts-expect-error 42
optional({ title: text })
// @ts-expect-error 43
either(String, exactly(7))
// @ts-expect-error 44
either([text], exactly(0))
// @ts-expect-error 45
either([text], exactly(7))
// @ts-expect-error 46
either(exactly(0), String)
// @ts-expect-error 47
either(exactly(7), 'text')
// @ts-expect-error 48
either(list, number, text)
// @ts-expect-error 49
either(list, text, number)
// @ts-expect-error 50
either(number, number, {})
// @ts-expect-error 51
either(text, text, 'text')
// @ts-expect-error 52
either({}, number, number)
// @ts-expect-error 53
either(exactly(''), [text])
// @ts-expect-error 54
either(list, exactly(true))
// @ts-expect-error 55
either(text, exactly(7), {})
// @ts-expect-error 56
either(undefined, text, text)
// @ts-expect-error 57
either(number, number, 'text')
// @ts-expect-error 58
either(number, number, [text])
// @ts-expect-error 59
either(number, { title: text })
// @ts-expect-error 60
either({ title: text }, number)
// @ts-expect-error 61
either(exactly(0), number, null)
// @ts-expect-error 62
either([text], exactly(undefined))
// @ts-expect-error 63
either(number, exactly(''), 'text')
// @ts-expect-error 64
either(text, text, { title: text })
// @ts-expect-error 65
either([text], text, exactly('oil'))
// @ts-expect-error 66
shape({ a: shape({  }), b: String })
// @ts-expect-error 67
shape({ a: either(text), b: 'text' })
// @ts-expect-error 68
either(exactly(false), { title: text })
// @ts-expect-error 69
shape({ b: 'text', a: optional(text) })
// @ts-expect-error 70
shape({ b: [text], a: list(exactly(7)) })
// @ts-expect-error 71
either(exactly('oil'), exactly(true), 'text')
// @ts-expect-error 72
either({ title: text }, text, exactly(false))
// @ts-expect-error 73
shape({ a: shape({  }), b: { title: text } })
// @ts-expect-error 74
shape({ b: 'text', a: shape({ 1: number }) })
// @ts-expect-error 75
shape({ a: either(number, number), b: [text] })
// @ts-expect-error 76
either(either(exactly(7), exactly(null)), 'text')
type Case77 = Expect<Equal<DebugDeep<Infer<typeof schema>>, DebugDeep<string>>>
type Case78 = Expect<Equal<DebugDeep<Infer<typeof schema2>>, DebugDeep<number>>>
// @ts-expect-error 79
shape({ a: shape({ été: optional(number) }), b: null })
// @ts-expect-error 80
shape({ b: list, a: shape({ '': number, size: text }) })
type Case81 = Expect<Equal<DebugDeep<Infer<typeof schema3>>, DebugDeep<0>>>
type Case82 = Expect<Equal<DebugDeep<Infer<typeof schema4>>, DebugDeep<7>>>
type Case83 = Expect<Equal<DebugDeep<Infer<typeof schema5>>, DebugDeep<(string)[]>>>
type Case84 = Expect<Equal<DebugDeep<Infer<typeof schema6>>, DebugDeep<''>>>
type Case85 = Expect<Equal<DebugDeep<Infer<typeof schema7>>, DebugDeep<{  }>>>
type Case86 = Expect<Equal<DebugDeep<Infer<typeof schema8>>, DebugDeep<(number)[]>>>
type Case87 = Expect<Equal<DebugDeep<Infer<typeof schema9>>, DebugDeep<false>>>
type Case88 = Expect<Equal<DebugDeep<Infer<typeof schema10>>, DebugDeep<string | undefined>>>
type Case89 = Expect<Equal<DebugDeep<Infer<typeof schema11>>, DebugDeep<number | undefined>>>
type Case90 = Expect<Equal<DebugDeep<Infer<typeof schema12>>, DebugDeep<undefined>>>
type Case91 = Expect<Equal<DebugDeep<Infer<typeof schema13>>, DebugDeep<{  }>>>
type Case92 = Expect<Equal<DebugDeep<Infer<typeof schema14>>, DebugDeep<7 | null>>>
type Case93 = Expect<Equal<DebugDeep<Infer<typeof schema15>>, { a: string | undefined }>>
type Case94 = Expect<Equal<DebugDeep<Infer<typeof schema16>>, DebugDeep<(7 | null)[]>>>
type Case95 = Expect<Equal<DebugDeep<Infer<typeof schema17>>, DebugDeep<{ port: 0; ports: string }>>>
type Case96 = Expect<Equal<DebugDeep<Infer<typeof schema18>>, DebugDeep<{ 1.5: number } | 7>>>
type Case97 = Expect<Equal<DebugDeep<Infer<typeof schema19>>, DebugDeep<{ valueOf?: number | undefined | undefined }>>>
// @ts-expect-error 98
either(either(exactly(7), exactly(null)), either(exactly(7), exactly(null)), { title: text })
type Case99 = Expect<Equal<DebugDeep<Infer<typeof schema20>>, DebugDeep<null | 7 | false>>>
type Case100 = Expect<Equal<DebugDeep<Infer<typeof schema21>>, DebugDeep<{ '7': number; Id: number; x: false }>>>
type Case101 = Expect<Equal<DebugDeep<Infer<typeof schema22>>, DebugDeep<{ fare: string; 1: null; 12: {  } }>>>
type Case102 = Expect<Equal<DebugDeep<Infer<typeof schema23>>, DebugDeep<string | 7 | null | undefined>>>
type Case103 = Expect<Equal<DebugDeep<Infer<typeof schema24>>, DebugDeep<{ _tag: { Id: 0; ports: string } }>>>
type Case104 = Expect<Equal<DebugDeep<Infer<typeof schema25>>, DebugDeep<{ '': string; 'first-class'?: string | undefined } | number>>>
// @ts-expect-error 105
shape({ a: shape({ id: either(exactly(7), exactly(null)), Id: number, ports: optional(text) } as const), b: list })
type Case106 = Expect<Equal<DebugDeep<Infer<typeof schema26>>, DebugDeep<{ 1: ({  })[]; x: number | number | string | '' }>>>
type Case107 = Expect<Equal<DebugDeep<Infer<typeof schema27>>, DebugDeep<(number | { 12: number; size?: number | undefined; 0?: string | undefined })[]>>>
type Case108 = Expect<Equal<DebugDeep<Infer<typeof schema28>>, DebugDeep<{ deck: 7 | null; prototype?: (null)[] | undefined }>>>
type Case109 = Expect<Equal<DebugDeep<ReturnType<typeof read>[0]>, DebugDeep<string>>>
type Case110 = Expect<Equal<DebugDeep<Infer<typeof schema29>>, DebugDeep<({ toString?: true | undefined; 1.5: undefined; length?: number | undefined })[]>>>
type Case111 = Expect<Equal<DebugDeep<ReturnType<typeof read2>[0]>, DebugDeep<number>>>
type Case112 = Expect<Equal<DebugDeep<Infer<typeof schema30>>, DebugDeep<0 | { '7': { length: 7 | null }; 'on time': 'oil' }>>>
type Case113 = Expect<Equal<DebugDeep<Infer<typeof schema31>>, DebugDeep<{ valueOf: { 'on time': 7 | null; 'a.b': string }; port: '' }>>>
type Case114 = Expect<Equal<DebugDeep<Infer<typeof schema32>>, DebugDeep<{ then?: {  } | undefined; toString?: { name: string; _tag: 7 } | undefined; fare?: number | undefined }>>>
type Case115 = Expect<Equal<DebugDeep<ReturnType<typeof read3>[0]>, DebugDeep<7 | null>>>
type Case116 = Expect<Equal<DebugDeep<Infer<typeof schema33>>, DebugDeep<0 | false | null | 1 | 3 | 2 | 'oil' | '' | true | 4 | 7>>>
type Case117 = Expect<Equal<DebugDeep<Infer<typeof schema34>>, DebugDeep<{ 0?: 7 | null | undefined; ''?: 0 | undefined; port?: { id: string; name?: number | undefined; 1: number } | undefined }>>>
type Case118 = Expect<Equal<DebugDeep<Infer<typeof schema35>>, DebugDeep<{ '7'?: 7 | null | undefined; constructor: { id?: (false)[] | undefined; Id?: string | undefined }; Id: number }>>>
type Case119 = Expect<Equal<DebugDeep<Infer<typeof schema36>>, DebugDeep<{ then: { lastStop?: number | undefined; 'a.b': 7 | null }; 12?: {  } | undefined; été: ('oil')[] }>>>
type Case120 = Expect<Equal<DebugDeep<Infer<typeof schema37>>, DebugDeep<{ ports: (null | undefined)[]; port?: { _tag?: false | undefined } | undefined; then: number | undefined | 7 | null | number }>>>
type Case121 = Expect<Equal<DebugDeep<ReturnType<typeof read4>[0]>, DebugDeep<{ lastStop: string | 7 | null }>>>
