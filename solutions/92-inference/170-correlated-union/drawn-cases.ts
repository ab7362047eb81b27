// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cfa55f15a22a
import type { Equal, Expect } from '@type-challenges/utils'
import { type Command, type Handlers, type Payloads, type Replies, run } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const handlers: Handlers
const result = run(handlers, { kind: 'filter', payload: 'red' })
const result2 = run(handlers, { kind: 'expose', payload: { seconds: 30 } })
const result3 = run(handlers, { kind: 'slew', payload: { ra: 5, dec: -5 } })
declare const command: Command<'filter'>
const result4 = run(handlers, command)
declare const command2: Command<'slew' | 'filter'>
const result5 = run(handlers, command2)
declare const command3: Command<'filter' | 'expose' | 'slew'>
const result6 = run(handlers, command3)

type Case1 = Expect<Equal<keyof Handlers, keyof Payloads>>
type Case2 = Expect<Equal<Handlers['slew'], (payload: Payloads['slew']) => boolean>>
type Case3 = Expect<Equal<Handlers['expose'], (payload: Payloads['expose']) => ArrayBuffer>>
type Case4 = Expect<Equal<Handlers['filter'], (payload: Payloads['filter']) => number>>
// @ts-expect-error 5
{ type Try = Command<0> }
type Case6 = Expect<Equal<DebugDeep<Command<'slew'>>, DebugDeep<{ kind: 'slew'; payload: Payloads['slew'] }>>>
// @ts-expect-error 7
{ type Try = Command<'park'> }
// @ts-expect-error 8
{ type Try = Command<string> }
// @ts-expect-error 9
{ type Try = Command<'slew' | 0> }
// @ts-expect-error 10
{ type Try = Command<'toString'> }
// @ts-expect-error 11
{ type Try = Command<'expose' | 0> }
// @ts-expect-error 12
{ type Try = Command<'filter' | 0> }
// @ts-expect-error 13
{ type Try = Command<0 | 'expose'> }
// @ts-expect-error 14
{ type Try = Command<'park' | 'slew'> }
// @ts-expect-error 15
{ type Try = Command<'slew' | 'park'> }
// @ts-expect-error 16
{ type Try = Command<string | 'slew'> }
// @ts-expect-error 17
{ type Try = Command<'expose' | 'park'> }
// @ts-expect-error 18
{ type Try = Command<'filter' | string> }
// @ts-expect-error 19
{ type Try = Command<'park' | 'filter'> }
// @ts-expect-error 20
{ type Try = Command<string | 'expose'> }
// @ts-expect-error 21
{ type Try = Command<string | 'filter'> }
// @ts-expect-error 22
{ type Try = Command<'slew' | 'toString'> }
// @ts-expect-error 23
{ type Try = Command<'filter' | 'toString'> }
// @ts-expect-error 24
{ type Try = Command<'toString' | 'expose'> }
// @ts-expect-error 25
{ (some: Omit<Handlers, 'slew'>): Handlers => some }
// @ts-expect-error 26
{ (some: Omit<Handlers, 'expose'>): Handlers => some }
// @ts-expect-error 27
{ (some: Omit<Handlers, 'filter'>): Handlers => some }
// case: 28
handlers['slew'] = handlers['slew']
// @ts-expect-error 29
handlers['expose'] = handlers['slew']
// @ts-expect-error 30
handlers['slew'] = handlers['expose']
// @ts-expect-error 31
handlers['slew'] = handlers['filter']
// case: 32
handlers['expose'] = handlers['expose']
// @ts-expect-error 33
handlers['expose'] = handlers['filter']
// case: 34
handlers['filter'] = handlers['filter']
// @ts-expect-error 35
run(handlers, { kind: 'park', payload: 'red' })
// @ts-expect-error 36
run(handlers, { kind: 'slew', payload: 'red' })
// @ts-expect-error 37
run(handlers, { kind: 'expose', payload: 'red' })
// @ts-expect-error 38
run(handlers, { kind: 'filter', payload: 'blue' })
// @ts-expect-error 39
run(handlers, { kind: 'slew', payload: undefined })
// @ts-expect-error 40
run(handlers, { kind: 'slew', payload: { ra: 5 } })
// @ts-expect-error 41
run(handlers, { kind: 'slew' as string, payload: 'red' })
// @ts-expect-error 42
run(handlers, { kind: 'slew', payload: { seconds: 30 } })
// @ts-expect-error 43
run(handlers, { kind: 'expose', payload: { seconds: '30' } })
// @ts-expect-error 44
run(handlers, { kind: 'filter', payload: { ra: 5, dec: -5 } })
// case: 45
{ (kind: 'filter') => run(handlers, { kind: kind, payload: 'red' }) }
// @ts-expect-error 46
run(handlers, { kind: 'slew' as string, payload: { seconds: 30 } })
// @ts-expect-error 47
run(handlers, { kind: 'slew' as string, payload: { ra: 5, dec: -5 } })
// @ts-expect-error 48
{ (kind: 'filter' | 'slew') => run(handlers, { kind: kind, payload: 'red' }) }
// case: 49
{ (kind: 'expose') => run(handlers, { kind: kind, payload: { seconds: 30 } }) }
// @ts-expect-error 50
{ (kind: 'filter' | 'expose') => run(handlers, { kind: kind, payload: 'red' }) }
// case: 51
{ (kind: 'slew') => run(handlers, { kind: kind, payload: { ra: 5, dec: -5 } }) }
type Case52 = Expect<Equal<typeof result, number>>
// @ts-expect-error 53
{ (kind: 'expose' | 'filter') => run(handlers, { kind: kind, payload: { seconds: 30 } }) }
type Case54 = Expect<Equal<typeof result2, ArrayBuffer>>
type Case55 = Expect<Equal<typeof result3, boolean>>
type Case56 = Expect<Equal<typeof result4, number>>
// @ts-expect-error 57
{ function send<Kind extends 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
type Case58 = Expect<Equal<typeof result5, boolean | number>>
// @ts-expect-error 59
{ function send<Kind extends 'expose'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 60
{ function send<Kind extends 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 61
{ function send<Kind extends 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 62
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 63
{ function send<Kind extends 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 64
{ function send<Kind extends 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 65
{ function send<Kind extends 'expose' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 66
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 67
{ function send<Kind extends 'slew' | 'expose'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 68
{ function send<Kind extends 'slew' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
type Case69 = Expect<Equal<typeof result6, number | ArrayBuffer | boolean>>
// @ts-expect-error 70
{ function send<Kind extends 'expose' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 71
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 72
{ function send<Kind extends 'slew'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 73
{ function send<Kind extends 'expose' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 74
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 75
{ function send<Kind extends 'slew' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 76
{ function send<Kind extends 'slew' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 77
{ function send<Kind extends 'expose'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// @ts-expect-error 78
{ function send<Kind extends 'filter'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 79
{ function send<Kind extends 'expose' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 80
{ function send<Kind extends 'filter' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 81
{ function send<Kind extends 'expose' | 'filter' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 82
{ function send<Kind extends 'expose' | 'slew' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 83
{ function send<Kind extends 'filter' | 'slew' | 'expose'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 84
{ function send<Kind extends 'slew' | 'expose' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 85
{ function send<Kind extends 'slew'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// @ts-expect-error 86
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 87
{ function send<Kind extends 'expose'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// case: 88
{ function send<Kind extends 'filter'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// @ts-expect-error 89
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// @ts-expect-error 90
{ function send<Kind extends 'slew' | 'expose'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 91
{ function send<Kind extends 'expose' | 'slew' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 92
{ function send<Kind extends 'filter' | 'expose' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 93
{ function send<Kind extends 'filter' | 'slew' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 94
{ function send<Kind extends 'slew' | 'filter' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 95
{ function send<Kind extends 'expose' | 'filter'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// @ts-expect-error 96
{ function send<Kind extends 'filter' | 'expose'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 97
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// case: 98
{ function send<Kind extends 'expose' | 'slew'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// case: 99
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// case: 100
{ function send<Kind extends 'slew' | 'expose'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// @ts-expect-error 101
{ function send<Kind extends 'filter' | 'slew' | 'expose'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// @ts-expect-error 102
{ function send<Kind extends 'slew' | 'expose' | 'filter'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 103
{ function send<Kind extends 'expose' | 'filter' | 'slew'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// case: 104
{ function send<Kind extends 'expose' | 'slew' | 'filter'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// case: 105
{ function send<Kind extends 'slew' | 'expose' | 'filter'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
