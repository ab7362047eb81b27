// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7371403cb8cc
import type { Equal, Expect } from '@type-challenges/utils'
import { type Command, type Handlers, type Payloads, type Replies, run } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const handlers: Handlers
const result = run(handlers, { kind: 'filter', payload: 'red' })
const result2 = run(handlers, { kind: 'slew', payload: { ra: 5, dec: -5 } })
declare const command: Command<'filter'>
const result3 = run(handlers, command)
declare const command2: Command<'filter' | 'slew' | 'expose'>
const result4 = run(handlers, command2)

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
{ type Try = Command<'filter' | 0> }
// @ts-expect-error 12
{ type Try = Command<0 | 'expose'> }
// @ts-expect-error 13
{ type Try = Command<'slew' | 'park'> }
// @ts-expect-error 14
{ type Try = Command<string | 'slew'> }
// @ts-expect-error 15
{ type Try = Command<'expose' | 'park'> }
// @ts-expect-error 16
{ type Try = Command<'filter' | string> }
// @ts-expect-error 17
{ type Try = Command<'park' | 'filter'> }
// @ts-expect-error 18
{ type Try = Command<string | 'expose'> }
// @ts-expect-error 19
{ type Try = Command<'slew' | 'toString'> }
// @ts-expect-error 20
{ type Try = Command<'filter' | 'toString'> }
// @ts-expect-error 21
{ type Try = Command<'toString' | 'expose'> }
// @ts-expect-error 22
{ (some: Omit<Handlers, 'expose'>): Handlers => some }
// @ts-expect-error 23
{ (some: Omit<Handlers, 'filter'>): Handlers => some }
// case: 24
handlers['slew'] = handlers['slew']
// @ts-expect-error 25
handlers['slew'] = handlers['filter']
// case: 26
handlers['expose'] = handlers['expose']
// case: 27
handlers['filter'] = handlers['filter']
// @ts-expect-error 28
run(handlers, { kind: 'park', payload: 'red' })
// @ts-expect-error 29
run(handlers, { kind: 'slew', payload: 'red' })
// @ts-expect-error 30
run(handlers, { kind: 'filter', payload: 'blue' })
// @ts-expect-error 31
run(handlers, { kind: 'slew', payload: undefined })
// @ts-expect-error 32
run(handlers, { kind: 'slew', payload: { ra: 5 } })
// @ts-expect-error 33
run(handlers, { kind: 'expose', payload: { seconds: '30' } })
// case: 34
{ (kind: 'filter') => run(handlers, { kind: kind, payload: 'red' }) }
// @ts-expect-error 35
run(handlers, { kind: 'slew' as string, payload: { seconds: 30 } })
// @ts-expect-error 36
run(handlers, { kind: 'slew' as string, payload: { ra: 5, dec: -5 } })
// @ts-expect-error 37
{ (kind: 'filter' | 'expose') => run(handlers, { kind: kind, payload: 'red' }) }
// case: 38
{ (kind: 'slew') => run(handlers, { kind: kind, payload: { ra: 5, dec: -5 } }) }
type Case39 = Expect<Equal<typeof result, number>>
type Case40 = Expect<Equal<typeof result2, boolean>>
type Case41 = Expect<Equal<typeof result3, number>>
// @ts-expect-error 42
{ function send<Kind extends 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 43
{ function send<Kind extends 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 44
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 45
{ function send<Kind extends 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 46
{ function send<Kind extends 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 47
{ function send<Kind extends 'expose' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 48
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 49
{ function send<Kind extends 'slew' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
type Case50 = Expect<Equal<typeof result4, number | boolean | ArrayBuffer>>
// @ts-expect-error 51
{ function send<Kind extends 'expose' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// case: 52
{ function send<Kind extends keyof Payloads>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 53
{ function send<Kind extends 'expose' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 54
{ function send<Kind extends 'filter' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 55
{ function send<Kind extends 'slew' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 56
{ function send<Kind extends 'expose' | 'filter'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 57
{ function send<Kind extends 'expose' | 'filter' | 'slew'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 58
{ function send<Kind extends 'expose' | 'slew' | 'filter'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 59
{ function send<Kind extends 'filter' | 'slew' | 'expose'>(command: Command<Kind>): string { return run(handlers, command) } }
// @ts-expect-error 60
{ function send<Kind extends 'slew' | 'expose'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 61
{ function send<Kind extends 'filter' | 'expose' | 'slew'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// case: 62
{ function send<Kind extends 'slew' | 'filter' | 'expose'>(command: Command<Kind>): Replies[Kind] { return run(handlers, command) } }
// @ts-expect-error 63
{ function send<Kind extends 'filter' | 'expose'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// @ts-expect-error 64
{ function send<Kind extends 'slew' | 'expose' | 'filter'>(command: Command<Kind>): string { return handlers[command.kind](command.payload) } }
// case: 65
{ function send<Kind extends 'expose' | 'filter' | 'slew'>(command: Command<Kind>): Replies[Kind] { return handlers[command.kind](command.payload) } }
