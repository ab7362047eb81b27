// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2bd1c3c026ee
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { either, exactly, type Infer, list, number, optional, shape, text } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const schema = text
const schema2 = number
const schema3 = exactly(0)
const schema4 = exactly(7)
const schema5 = either(list(optional(text)))
const schema6 = either(number, either(text, text))
const schema7 = shape({ 1: optional(number), id: text })
const schema8 = either(exactly(''), text, exactly('oil'))
const schema9 = shape({ 0: exactly(''), 1: exactly(null) })
const schema10 = shape({ x: optional(exactly(0)) } as const)
const schema11 = shape({ deck: text, name: exactly(undefined) })
const schema12 = shape({ port: text, then: exactly(7) } as const)
const schema13 = either(exactly(null), exactly(7), exactly(false))
const schema14 = shape({ id: text, deck: exactly(true), 12: number })
const schema15 = shape({ 0: list(exactly(0)), 'on time': shape({  }) })
const schema16 = shape({ length: exactly('oil'), valueOf: list(text) })
const schema17 = optional(shape({ 'a.b': number, 12: text, port: number }))
const schema18 = shape({ 'a.b': number, '': list(exactly(false)) } as const)
const schema19 = either(shape({ 'on time': text } as const), exactly(undefined))
const schema20 = shape({ length: shape({  }), constructor: list(list(number)) })
const schema21 = shape({ valueOf: shape({  }), toString: either(text) } as const)
const schema22 = shape({ x: optional(number), 12: shape({  }), valueOf: number })
const schema23 = shape({ toString: list(exactly(false)), 0: optional(shape({  })) })
const schema24 = shape({ 1: text, toString: exactly(undefined), '': exactly('oil') })
const schema25 = shape({ valueOf: number, 'first-class': number, seats: exactly(true) })
const schema26 = either(exactly(0), either(exactly(7), exactly(null)), list(exactly(null)))
const schema27 = either(shape({ then: either(exactly(7), exactly(null)), fare: exactly(7) }))
const schema28 = either(either(shape({ fare: either(exactly(7), exactly(null)) }), exactly(0)))
const schema29 = shape({ '': number, 'a.b': text, valueOf: either(exactly(7), exactly(null)) })
const schema30 = shape({ port: exactly(''), length: number, id: either(exactly(7), exactly(null)) } as const)
const schema31 = either(shape({ 0: optional(exactly(true)), port: optional(text), 1: number } as const), number)
const schema32 = shape({ seats: either(exactly(7), exactly(0)), lastStop: shape({ 12: exactly('') }) } as const)
const schema33 = either(shape({ 0: number, '': optional(either(exactly(7), exactly(null))), then: optional(number) }))
const schema34 = shape({ deck: shape({  }), toString: shape({  } as const), name: either(exactly(7), exactly(null)) })
const schema35 = list(shape({ name: shape({ 12: exactly(false), seats: optional(text), deck: text }), x: shape({  }) }))
const schema36 = either(text, either(exactly(7), exactly(null)), shape({ x: optional(number), constructor: exactly(true) }))
const schema37 = shape({ lastStop: either(shape({ length: exactly(undefined) })), 12: optional(number), 1: number } as const)
const schema38 = list(either(either(either(exactly(7), exactly(null)), number, text), either(exactly(7), exactly(null)), text))
const schema39 = shape({ lastStop: either(either(exactly(7), exactly(null)), text, exactly('')), length: list(exactly(false)) })
const schema40 = list(shape({ name: optional(exactly(7)), 'on time': number, 'first-class': either(exactly(7), exactly(null)) }))
const schema41 = optional(shape({ port: shape({ deck: exactly(true), '': exactly(0) }), deck: either(exactly(7), exactly(null)) }))
const schema42 = shape({ toString: exactly(undefined), fare: text, lastStop: optional(either(exactly(7), exactly(null))) } as const)
const schema43 = shape({ id: exactly(undefined), valueOf: optional(text), name: optional(either(exactly(undefined), optional(exactly(0)))) })
const schema44 = either(shape({ port: optional(optional(exactly(null))), toString: optional(text), seats: either(exactly(0), number) }), number)
const schema45 = either(exactly(0), exactly(null), exactly(4), exactly('oil'), exactly(''), exactly(2), exactly(false), exactly(3), exactly(7), exactly(true), exactly(1))
const schema46 = either(exactly(null), exactly(''), exactly(true))
function read(value: unknown) { if (schema46.accepts(value)) return [value] as const; throw value }
const schema47 = either(exactly(null), exactly(1), exactly(true), exactly('oil'), exactly(3), exactly(0), exactly(2), exactly(7), exactly(false), exactly(''), exactly(4))
const schema48 = either(exactly(7), exactly(3), exactly(2), exactly(0), exactly(undefined), exactly(4), exactly(null), exactly(''), exactly(true), exactly(false), exactly(1))
const schema49 = either(exactly('oil'), exactly(undefined), exactly(false), exactly(4), exactly(2), exactly(''), exactly(7), exactly(1), exactly(0), exactly(3), exactly(true), exactly(null))
const schema50 = either(exactly(1), exactly(7), exactly(0), exactly(4), exactly(''), exactly(null), exactly('oil'), exactly(2), exactly(undefined), exactly(3), exactly(false), exactly(true))
const schema51 = either(exactly(undefined), exactly(true), exactly(4), exactly(7), exactly(1), exactly(3), exactly('oil'), exactly(null), exactly(0), exactly(''), exactly(false), exactly(2))
const schema52 = shape({ then: optional(shape({ then: either(exactly(7), exactly(null)), constructor: number, 12: number })), id: either(number, exactly(7)), lastStop: optional(exactly(false)) })
const schema53 = shape({ 12: optional(text), fare: exactly(0), x: shape({ 1: optional(exactly(0)), length: list(either(exactly(7), exactly(null))), 12: either(exactly(0), text, exactly(false)) }) })
const schema54 = shape({ 12: optional(optional(either(number, text, exactly('oil')))), valueOf: optional(shape({ 'first-class': number, lastStop: number })), constructor: optional(exactly(undefined)) })
const schema55 = shape({ 1: shape({ length: number, 'a.b': optional(exactly(null)), 'first-class': optional(number) } as const), 12: optional(shape({  } as const)), fare: optional(exactly(undefined)) })
const schema56 = shape({ 'on time': optional(exactly(false)), constructor: either(either(exactly(7), exactly(undefined), text), either(exactly(7), exactly(null))), 'a.b': optional(list(either(exactly(7), exactly(null)))) })
const schema57 = shape({ x: optional(shape({ 0: optional(exactly(true)) })), '': either(exactly(7), exactly(null)), fare: shape({ id: either(number) }) })
function read2(value: unknown) { if (schema57.accepts(value)) return [value] as const; throw value }
const schema58 = shape({ deck: optional(either(exactly(''))), length: optional(exactly(false)), 12: shape({ constructor: shape({ x: optional(either(exactly(7), exactly(null))), 'first-class': either(exactly(7), exactly(null)) }), 0: exactly(7), deck: list(text) }) })

// @ts-expect-error 1
list({})
// @ts-expect-error 2
list(list)
// @ts-expect-error 3
list(null)
// @ts-expect-error 4
exactly([])
// @ts-expect-error 5
optional(String)
// @ts-expect-error 6
either(text, 'text', number)
// @ts-expect-error 7
shape({ b: [text], a: text })
type Case8 = Expect<Equal<DebugDeep<Infer<typeof schema>>, DebugDeep<string>>>
type Case9 = Expect<Equal<DebugDeep<Infer<typeof schema2>>, DebugDeep<number>>>
type Case10 = Expect<Equal<DebugDeep<Infer<typeof schema3>>, DebugDeep<0>>>
type Case11 = Expect<Equal<DebugDeep<Infer<typeof schema4>>, DebugDeep<7>>>
type Case12 = Expect<Equal<DebugDeep<Infer<typeof schema5>>, DebugDeep<(string | undefined)[]>>>
type Case13 = Expect<Equal<DebugDeep<Infer<typeof schema6>>, DebugDeep<number | string>>>
type Case14 = Expect<Equal<DebugDeep<Infer<typeof schema7>>, DebugDeep<{ 1?: number | undefined; id: string }>>>
type Case15 = Expect<Equal<DebugDeep<Infer<typeof schema8>>, DebugDeep<'' | string | 'oil'>>>
type Case16 = Expect<Equal<DebugDeep<Infer<typeof schema9>>, DebugDeep<{ 0: ''; 1: null }>>>
type Case17 = Expect<Equal<DebugDeep<Infer<typeof schema10>>, DebugDeep<{ x?: 0 | undefined }>>>
type Case18 = Expect<Equal<DebugDeep<Infer<typeof schema11>>, DebugDeep<{ deck: string; name: undefined }>>>
type Case19 = Expect<Equal<DebugDeep<Infer<typeof schema12>>, DebugDeep<{ port: string; then: 7 }>>>
type Case20 = Expect<Equal<DebugDeep<Infer<typeof schema13>>, DebugDeep<null | 7 | false>>>
type Case21 = Expect<Equal<DebugDeep<Infer<typeof schema14>>, DebugDeep<{ id: string; deck: true; 12: number }>>>
type Case22 = Expect<Equal<DebugDeep<Infer<typeof schema15>>, DebugDeep<{ 0: (0)[]; 'on time': {  } }>>>
type Case23 = Expect<Equal<DebugDeep<Infer<typeof schema16>>, DebugDeep<{ length: 'oil'; valueOf: (string)[] }>>>
type Case24 = Expect<Equal<DebugDeep<Infer<typeof schema17>>, DebugDeep<{ 'a.b': number; 12: string; port: number } | undefined>>>
type Case25 = Expect<Equal<DebugDeep<Infer<typeof schema18>>, DebugDeep<{ 'a.b': number; '': (false)[] }>>>
type Case26 = Expect<Equal<DebugDeep<Infer<typeof schema19>>, DebugDeep<{ 'on time': string } | undefined>>>
type Case27 = Expect<Equal<DebugDeep<Infer<typeof schema20>>, DebugDeep<{ length: {  }; constructor: ((number)[])[] }>>>
type Case28 = Expect<Equal<DebugDeep<Infer<typeof schema21>>, DebugDeep<{ valueOf: {  }; toString: string }>>>
type Case29 = Expect<Equal<DebugDeep<Infer<typeof schema22>>, DebugDeep<{ x?: number | undefined; 12: {  }; valueOf: number }>>>
type Case30 = Expect<Equal<DebugDeep<Infer<typeof schema23>>, DebugDeep<{ toString: (false)[]; 0?: {  } | undefined }>>>
type Case31 = Expect<Equal<DebugDeep<Infer<typeof schema24>>, DebugDeep<{ 1: string; toString: undefined; '': 'oil' }>>>
type Case32 = Expect<Equal<DebugDeep<Infer<typeof schema25>>, DebugDeep<{ valueOf: number; 'first-class': number; seats: true }>>>
type Case33 = Expect<Equal<DebugDeep<Infer<typeof schema26>>, DebugDeep<0 | 7 | null | (null)[]>>>
type Case34 = Expect<Equal<DebugDeep<Infer<typeof schema27>>, DebugDeep<{ then: 7 | null; fare: 7 }>>>
type Case35 = Expect<Equal<DebugDeep<Infer<typeof schema28>>, DebugDeep<{ fare: 7 | null } | 0>>>
type Case36 = Expect<Equal<DebugDeep<Infer<typeof schema29>>, DebugDeep<{ '': number; 'a.b': string; valueOf: 7 | null }>>>
type Case37 = Expect<Equal<DebugDeep<Infer<typeof schema30>>, DebugDeep<{ port: ''; length: number; id: 7 | null }>>>
type Case38 = Expect<Equal<DebugDeep<Infer<typeof schema31>>, DebugDeep<{ 0?: true | undefined; port?: string | undefined; 1: number } | number>>>
type Case39 = Expect<Equal<DebugDeep<Infer<typeof schema32>>, DebugDeep<{ seats: 7 | 0; lastStop: { 12: '' } }>>>
type Case40 = Expect<Equal<DebugDeep<Infer<typeof schema33>>, DebugDeep<{ 0: number; ''?: 7 | null | undefined; then?: number | undefined }>>>
type Case41 = Expect<Equal<DebugDeep<Infer<typeof schema34>>, DebugDeep<{ deck: {  }; toString: {  }; name: 7 | null }>>>
type Case42 = Expect<Equal<DebugDeep<Infer<typeof schema35>>, DebugDeep<({ name: { 12: false; seats?: string | undefined; deck: string }; x: {  } })[]>>>
type Case43 = Expect<Equal<DebugDeep<Infer<typeof schema36>>, DebugDeep<string | 7 | null | { x?: number | undefined; constructor: true }>>>
type Case44 = Expect<Equal<DebugDeep<Infer<typeof schema37>>, DebugDeep<{ lastStop: { length: undefined }; 12?: number | undefined; 1: number }>>>
type Case45 = Expect<Equal<DebugDeep<Infer<typeof schema38>>, DebugDeep<(7 | null | number | string | 7 | null | string)[]>>>
type Case46 = Expect<Equal<DebugDeep<Infer<typeof schema39>>, DebugDeep<{ lastStop: 7 | null | string | ''; length: (false)[] }>>>
type Case47 = Expect<Equal<DebugDeep<Infer<typeof schema40>>, DebugDeep<({ name?: 7 | undefined; 'on time': number; 'first-class': 7 | null })[]>>>
type Case48 = Expect<Equal<DebugDeep<Infer<typeof schema41>>, DebugDeep<{ port: { deck: true; '': 0 }; deck: 7 | null } | undefined>>>
type Case49 = Expect<Equal<DebugDeep<Infer<typeof schema42>>, DebugDeep<{ toString: undefined; fare: string; lastStop?: 7 | null | undefined }>>>
type Case50 = Expect<Equal<DebugDeep<Infer<typeof schema43>>, DebugDeep<{ id: undefined; valueOf?: string | undefined; name?: undefined | 0 | undefined | undefined }>>>
type Case51 = Expect<Equal<DebugDeep<Infer<typeof schema44>>, DebugDeep<{ port?: null | undefined | undefined; toString?: string | undefined; seats: 0 | number } | number>>>
type Case52 = Expect<Equal<DebugDeep<Infer<typeof schema45>>, DebugDeep<0 | null | 4 | 'oil' | '' | 2 | false | 3 | 7 | true | 1>>>
type Case53 = Expect<Equal<DebugDeep<ReturnType<typeof read>[0]>, DebugDeep<null | '' | true>>>
type Case54 = Expect<Equal<DebugDeep<Infer<typeof schema47>>, DebugDeep<null | 1 | true | 'oil' | 3 | 0 | 2 | 7 | false | '' | 4>>>
type Case55 = Expect<Equal<DebugDeep<Infer<typeof schema48>>, DebugDeep<7 | 3 | 2 | 0 | undefined | 4 | null | '' | true | false | 1>>>
type Case56 = Expect<Equal<DebugDeep<Infer<typeof schema49>>, DebugDeep<'oil' | undefined | false | 4 | 2 | '' | 7 | 1 | 0 | 3 | true | null>>>
type Case57 = Expect<Equal<DebugDeep<Infer<typeof schema50>>, DebugDeep<1 | 7 | 0 | 4 | '' | null | 'oil' | 2 | undefined | 3 | false | true>>>
type Case58 = Expect<Equal<DebugDeep<Infer<typeof schema51>>, DebugDeep<undefined | true | 4 | 7 | 1 | 3 | 'oil' | null | 0 | '' | false | 2>>>
type Case59 = Expect<Equal<DebugDeep<Infer<typeof schema52>>, DebugDeep<{ then?: { then: 7 | null; constructor: number; 12: number } | undefined; id: number | 7; lastStop?: false | undefined }>>>
type Case60 = Expect<Equal<DebugDeep<Infer<typeof schema53>>, DebugDeep<{ 12?: string | undefined; fare: 0; x: { 1?: 0 | undefined; length: (7 | null)[]; 12: 0 | string | false } }>>>
type Case61 = Expect<Equal<DebugDeep<Infer<typeof schema54>>, DebugDeep<{ 12?: number | string | 'oil' | undefined | undefined; valueOf?: { 'first-class': number; lastStop: number } | undefined; constructor?: undefined | undefined }>>>
type Case62 = Expect<Equal<DebugDeep<Infer<typeof schema55>>, DebugDeep<{ 1: { length: number; 'a.b'?: null | undefined; 'first-class'?: number | undefined }; 12?: {  } | undefined; fare?: undefined | undefined }>>>
type Case63 = Expect<Equal<DebugDeep<Infer<typeof schema56>>, DebugDeep<{ 'on time'?: false | undefined; constructor: 7 | undefined | string | 7 | null; 'a.b'?: (7 | null)[] | undefined }>>>
type Case64 = Expect<Equal<DebugDeep<ReturnType<typeof read2>[0]>, DebugDeep<{ x?: { 0?: true | undefined } | undefined; '': 7 | null; fare: { id: number } }>>>
type Case65 = Expect<Equal<DebugDeep<Infer<typeof schema58>>, DebugDeep<{ deck?: '' | undefined; length?: false | undefined; 12: { constructor: { x?: 7 | null | undefined; 'first-class': 7 | null }; 0: 7; deck: (string)[] } }>>>
