// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 32e79d3cc5f0
import type { Equal, Expect } from '@type-challenges/utils'
import { type Command, type Handlers, type Payloads, type Replies, run } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const handlers: Handlers
const result = run(handlers, { kind: 'filter', payload: 'red' })
const result2 = run(handlers, { kind: 'expose', payload: { seconds: 30 } })
const result3 = run(handlers, { kind: 'slew', payload: { ra: 5, dec: -5 } })
declare const command: Command<'slew'>
const result4 = run(handlers, command)
declare const command2: Command<'expose'>
const result5 = run(handlers, command2)
declare const command3: Command<'filter'>
const result6 = run(handlers, command3)
declare const command4: Command<'expose' | 'slew'>
const result7 = run(handlers, command4)
declare const command5: Command<'slew' | 'expose'>
const result8 = run(handlers, command5)
declare const command6: Command<'expose' | 'filter'>
const result9 = run(handlers, command6)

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
type Case9 = Expect<Equal<DebugDeep<Command<'expose'>>, DebugDeep<{ kind: 'expose'; payload: Payloads['expose'] }>>>
type Case10 = Expect<Equal<DebugDeep<Command<'filter'>>, DebugDeep<{ kind: 'filter'; payload: Payloads['filter'] }>>>
// @ts-expect-error 11
{ type Try = Command<'slew' | 0> }
// @ts-expect-error 12
{ type Try = Command<'toString'> }
// @ts-expect-error 13
{ type Try = Command<'expose' | 0> }
// @ts-expect-error 14
{ type Try = Command<'filter' | 0> }
// @ts-expect-error 15
{ type Try = Command<0 | 'expose'> }
// @ts-expect-error 16
{ type Try = Command<'park' | 'slew'> }
// @ts-expect-error 17
{ type Try = Command<'slew' | 'park'> }
// @ts-expect-error 18
{ type Try = Command<string | 'slew'> }
type Case19 = Expect<Equal<DebugDeep<Command<'expose' | 'slew'>>, DebugDeep<{ kind: 'expose'; payload: Payloads['expose'] } | { kind: 'slew'; payload: Payloads['slew'] }>>>
type Case20 = Expect<Equal<DebugDeep<Command<'slew' | 'expose'>>, DebugDeep<{ kind: 'slew'; payload: Payloads['slew'] } | { kind: 'expose'; payload: Payloads['expose'] }>>>
type Case21 = Expect<Equal<DebugDeep<Command<'slew' | 'filter'>>, DebugDeep<{ kind: 'slew'; payload: Payloads['slew'] } | { kind: 'filter'; payload: Payloads['filter'] }>>>
// @ts-expect-error 22
{ type Try = Command<'expose' | 'park'> }
// @ts-expect-error 23
{ type Try = Command<'filter' | string> }
// @ts-expect-error 24
{ type Try = Command<'park' | 'filter'> }
// @ts-expect-error 25
{ type Try = Command<string | 'expose'> }
type Case26 = Expect<Equal<DebugDeep<Command<'filter' | 'expose'>>, DebugDeep<{ kind: 'filter'; payload: Payloads['filter'] } | { kind: 'expose'; payload: Payloads['expose'] }>>>
// @ts-expect-error 27
{ type Try = Command<'slew' | 'toString'> }
// @ts-expect-error 28
{ type Try = Command<'filter' | 'toString'> }
// @ts-expect-error 29
{ type Try = Command<'toString' | 'expose'> }
// @ts-expect-error 30
{ (some: Omit<Handlers, 'slew'>): Handlers => some }
type Case31 = Expect<Equal<DebugDeep<Command<'slew' | 'expose' | 'filter'>>, DebugDeep<{ kind: 'slew'; payload: Payloads['slew'] } | { kind: 'expose'; payload: Payloads['expose'] } | { kind: 'filter'; payload: Payloads['filter'] }>>>
type Case32 = Expect<Equal<DebugDeep<Command<'slew' | 'filter' | 'expose'>>, DebugDeep<{ kind: 'slew'; payload: Payloads['slew'] } | { kind: 'filter'; payload: Payloads['filter'] } | { kind: 'expose'; payload: Payloads['expose'] }>>>
// @ts-expect-error 33
{ (some: Omit<Handlers, 'expose'>): Handlers => some }
// @ts-expect-error 34
{ (some: Omit<Handlers, 'filter'>): Handlers => some }
// case: 35
handlers['slew'] = handlers['slew']
// @ts-expect-error 36
handlers['expose'] = handlers['slew']
// @ts-expect-error 37
handlers['filter'] = handlers['slew']
// @ts-expect-error 38
handlers['slew'] = handlers['expose']
// @ts-expect-error 39
handlers['slew'] = handlers['filter']
// case: 40
handlers['expose'] = handlers['expose']
// @ts-expect-error 41
handlers['expose'] = handlers['filter']
// @ts-expect-error 42
handlers['filter'] = handlers['expose']
// case: 43
handlers['filter'] = handlers['filter']
// @ts-expect-error 44
run(handlers, { kind: 'park', payload: 'red' })
// @ts-expect-error 45
run(handlers, { kind: 'slew', payload: 'red' })
// @ts-expect-error 46
run(handlers, { kind: 'expose', payload: 'red' })
// @ts-expect-error 47
run(handlers, { kind: 'filter', payload: 'blue' })
// @ts-expect-error 48
run(handlers, { kind: 'slew', payload: undefined })
// @ts-expect-error 49
run(handlers, { kind: 'slew', payload: { ra: 5 } })
// @ts-expect-error 50
run(handlers, { kind: 'expose', payload: undefined })
// @ts-expect-error 51
run(handlers, { kind: 'filter', payload: undefined })
// @ts-expect-error 52
run(handlers, { kind: 'park', payload: { seconds: 30 } })
// @ts-expect-error 53
run(handlers, { kind: 'slew' as string, payload: 'red' })
// @ts-expect-error 54
run(handlers, { kind: 'slew', payload: { seconds: 30 } })
// @ts-expect-error 55
run(handlers, { kind: 'filter', payload: { seconds: 30 } })
// @ts-expect-error 56
run(handlers, { kind: 'park', payload: { ra: 5, dec: -5 } })
// @ts-expect-error 57
run(handlers, { kind: 'expose', payload: { seconds: '30' } })
// @ts-expect-error 58
run(handlers, { kind: 'expose', payload: { ra: 5, dec: -5 } })
// @ts-expect-error 59
run(handlers, { kind: 'filter', payload: { ra: 5, dec: -5 } })
// case: 60
{ (kind: 'filter') => run(handlers, { kind: kind, payload: 'red' }) }
// @ts-expect-error 61
run(handlers, { kind: 'slew' as string, payload: { seconds: 30 } })
// @ts-expect-error 62
run(handlers, { kind: 'slew' as string, payload: { ra: 5, dec: -5 } })
// @ts-expect-error 63
{ (kind: 'filter' | 'slew') => run(handlers, { kind: kind, payload: 'red' }) }
// case: 64
{ (kind: 'expose') => run(handlers, { kind: kind, payload: { seconds: 30 } }) }
// @ts-expect-error 65
{ (kind: 'filter' | 'expose') => run(handlers, { kind: kind, payload: 'red' }) }
// case: 66
{ (kind: 'slew') => run(handlers, { kind: kind, payload: { ra: 5, dec: -5 } }) }
type Case67 = Expect<Equal<typeof result, number>>
// @ts-expect-error 68
{ (kind: 'expose' | 'filter') => run(handlers, { kind: kind, payload: { seconds: 30 } }) }
// @ts-expect-error 69
{ (kind: 'slew' | 'expose') => run(handlers, { kind: kind, payload: { ra: 5, dec: -5 } }) }
// @ts-expect-error 70
{ (kind: 'slew' | 'filter') => run(handlers, { kind: kind, payload: { ra: 5, dec: -5 } }) }
type Case71 = Expect<Equal<typeof result2, ArrayBuffer>>
type Case72 = Expect<Equal<typeof result3, boolean>>
type Case73 = Expect<Equal<typeof result4, boolean>>
type Case74 = Expect<Equal<typeof result5, ArrayBuffer>>
type Case75 = Expect<Equal<typeof result6, number>>
type Case76 = Expect<Equal<typeof result7, ArrayBuffer | boolean>>
type Case77 = Expect<Equal<typeof result8, boolean | ArrayBuffer>>
type Case78 = Expect<Equal<typeof result9, ArrayBuffer | number>>
// case: 79
{ function send<Kind extends 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 80
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 81
{ function send<Kind extends 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 82
{ function send<Kind extends 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 83
{ function send<Kind extends 'expose' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 84
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 85
{ function send<Kind extends 'slew' | 'expose'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 86
{ function send<Kind extends 'slew' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 87
{ function send<Kind extends 'expose' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 88
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 89
{ function send<Kind extends 'slew'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 90
{ function send<Kind extends 'expose' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 91
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 92
{ function send<Kind extends 'slew' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 93
{ function send<Kind extends 'slew' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 94
{ function send<Kind extends 'expose' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 95
{ function send<Kind extends 'filter' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 96
{ function send<Kind extends 'expose' | 'filter' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 97
{ function send<Kind extends 'expose' | 'slew' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 98
{ function send<Kind extends 'filter' | 'slew' | 'expose'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 99
{ function send<Kind extends 'slew' | 'expose' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 100
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 101
{ function send<Kind extends 'expose' | 'slew' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 102
{ function send<Kind extends 'filter' | 'expose' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 103
{ function send<Kind extends 'filter' | 'slew' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 104
{ function send<Kind extends 'slew' | 'filter' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 105
{ function send<Kind extends 'filter' | 'expose'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 106
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// @ts-expect-error 107
{ function send<Kind extends 'slew' | 'expose' | 'filter'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 108
{ function send<Kind extends 'expose' | 'filter' | 'slew'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
// case: 109
{ function send<Kind extends 'slew' | 'expose' | 'filter'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
