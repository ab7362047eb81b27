// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. de34d3cf48bb
import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

interface Events { '': []; 1: [at: Date] }
interface Events2 { length: []; name: [at: Date] }
interface Events3 { 'a.b': [(number)?]; 0: [at: Date] }
interface Events4 { then: [boolean]; deck: [at: Date] }
interface Events5 { 0: [boolean, number]; 12: [at: Date] }
interface Events6 { 'a.b': [number[], boolean]; then: [at: Date] }
interface Events7 { then: [boolean, number]; deck: [at: Date] }
interface Events8 { '': [string | undefined, ('up' | 'down')?]; valueOf: [at: Date] }
declare const mark: unique symbol
interface Events9 { fare: ['up' | 'down', string | null]; 1: [at: Date] }
declare const tag: unique symbol
interface Events10 { toString: [string | undefined, string | undefined, (number)?]; lastStop: [at: Date] }
interface Events11 { [tag]: [boolean, string | undefined, (string | undefined)?]; constructor: [at: Date] }

// @ts-expect-error 1
{ createEmitter<{ 0: []; 1: [at: Date] }>().emit(1) }
// case: 2
{ createEmitter<{ '': []; 0: [at: Date] }>().emit('') }
// case: 3
{ createEmitter<{ 12: []; x: [at: Date] }>().emit(12) }
// case: 4
{ createEmitter<{ 0: []; port: [at: Date] }>().emit(0) }
// @ts-expect-error 5
{ createEmitter<{ deck: []; 0: [at: Date] }>().emit('') }
// case: 6
{ createEmitter<{ '': []; then: [at: Date] }>().emit('') }
// @ts-expect-error 7
{ createEmitter<{ length: []; 1: [at: Date] }>().emit(0) }
// @ts-expect-error 8
{ createEmitter<{ 'a.b': []; id: [at: Date] }>().emit(12) }
// @ts-expect-error 9
{ createEmitter<{ 12: []; 0: [at: Date] }>().emit(12, [1]) }
// case: 10
{ createEmitter<{ name: []; 12: [at: Date] }>().emit('name') }
// @ts-expect-error 11
{ createEmitter<{ '': []; 'a.b': [at: Date] }>().emit('', /x/) }
// case: 12
{ createEmitter<{ 1: []; fare: [at: Date] }>().on(1, () => {}) }
// case: 13
{ createEmitter<{ name: []; valueOf: [at: Date] }>().emit('name') }
// case: 14
{ createEmitter<{ id: [number]; deck: [at: Date] }>().emit('id', 3) }
// @ts-expect-error 15
{ createEmitter<{ id: [('up' | 'down')?]; 1: [at: Date] }>().emit(1) }
// case: 16
{ createEmitter<{ 1: [...(number)[]]; deck: [at: Date] }>().on(1, () => {}) }
// case: 17
{ createEmitter<{ '': [(number[])?]; 'on time': [at: Date] }>().emit('', [1]) }
// case: 18
createEmitter<Events>().emit('')
// @ts-expect-error 19
{ createEmitter<{ '': [string | null]; name: [at: Date] }>().emit('', null, 3) }
// @ts-expect-error 20
{ createEmitter<{ 12: []; '': [at: Date] }>().on(12, (p0: string | null) => {}) }
// @ts-expect-error 21
{ createEmitter<{ port: ['up' | 'down']; 'on time': [at: Date] }>().emit('port') }
// @ts-expect-error 22
{ createEmitter<{ port: [(number[])?]; fare: [at: Date] }>().emit('port', [1], [1]) }
// @ts-expect-error 23
{ createEmitter<{ 0: [number, number]; toString: [at: Date] }>().emit(0, 3, 3, 'up') }
// @ts-expect-error 24
createEmitter<Events2>().emit('')
// @ts-expect-error 25
{ createEmitter<{ 0: [number[], boolean]; x: [at: Date] }>().emit(0, [1], true, 3, 3) }
// @ts-expect-error 26
{ createEmitter<{ id: [number[], 'up' | 'down']; port: [at: Date] }>().on(12, () => {}) }
// @ts-expect-error 27
createEmitter<Events3>().emit(0)
// case: 28
{ createEmitter<{ 12: [...('up' | 'down')[]]; 'a.b': [at: Date] }>().emit(12, 'up', 'up') }
// @ts-expect-error 29
{ createEmitter<{ 1: [(boolean)?]; constructor: [at: Date] }>().on(1, (p0: RegExp) => {}) }
// @ts-expect-error 30
{ createEmitter<{ 12: [...('up' | 'down')[]]; x: [at: Date] }>().on(12, (p0: RegExp) => {}) }
// @ts-expect-error 31
{ (name: 'seats' | 'x') => createEmitter<{ seats: [number]; x: [at: Date] }>().emit(name, 3) }
// @ts-expect-error 32
{ createEmitter<{ id: [boolean, number[]]; toString: [at: Date] }>().on('valueOf', () => {}) }
// @ts-expect-error 33
{ createEmitter<{ 'a.b': [number, 'up' | 'down']; name: [at: Date] }>().emit('fare', 3, 'up') }
// @ts-expect-error 34
{ createEmitter<{ valueOf: [number, string | null]; seats: [at: Date] }>().emit('valueOf', 3) }
// @ts-expect-error 35
createEmitter<Events4>().emit('then')
// @ts-expect-error 36
{ createEmitter<{ 1: [string | null, number[]]; 'first-class': [at: Date] }>().on('x', () => {}) }
// @ts-expect-error 37
{ createEmitter<{ lastStop: [number[], ...(boolean)[]]; seats: [at: Date] }>().on('then', () => {}) }
// case: 38
{ createEmitter<{ length: [number[], ...(number[])[]]; deck: [at: Date] }>().emit('length', [1], [1]) }
// @ts-expect-error 39
{ createEmitter<{ fare: [boolean, ...(string | null)[]]; 12: [at: Date] }>().on('fare', (p0: true) => {}) }
// @ts-expect-error 40
{ createEmitter<{ x: [number[], string | null, ('up' | 'down')?]; '': [at: Date] }>().emit('', [1], null) }
// @ts-expect-error 41
createEmitter<Events5>().emit(0, true, 3, null)
// case: 42
{ createEmitter<{ '': [string | null, boolean, string | null]; 0: [at: Date] }>().emit('', null, true, null) }
// @ts-expect-error 43
createEmitter<Events6>().on(12, () => {})
// @ts-expect-error 44
{ createEmitter<{ 1: [number[], string | undefined]; deck: [at: Date] }>().emit(1, [1], undefined, 'up', 'up') }
// @ts-expect-error 45
{ createEmitter<{ name: ['up' | 'down', string | null]; toString: [at: Date] }>().emit('toString', 'up', null) }
// case: 46
createEmitter<Events7>().emit('then', true, 3)
// case: 47
{ createEmitter<{ 0: []; '': [at: Date] }>().on(0, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 48
{ createEmitter<{ length: [number, number[]]; deck: [at: Date] }>().on('length', (p0: number, p1: [number]) => {}) }
// case: 49
{ createEmitter<{ seats: ['up' | 'down', number, ...(number[])[]]; 12: [at: Date] }>().emit('seats', 'up', 3, [1]) }
// @ts-expect-error 50
{ createEmitter<{ x: ['up' | 'down', number[], ...(string | undefined)[]]; 1: [at: Date] }>().emit('x', 'up', [1], /x/) }
// @ts-expect-error 51
createEmitter<Events8>().emit('')
// @ts-expect-error 52
{ (name: 12 | 'then') => createEmitter<{ 12: [string | undefined, number]; then: [at: Date] }>().emit(name, undefined, 3) }
// @ts-expect-error 53
{ createEmitter<{ valueOf: ['up' | 'down', number, string | null]; 'on time': [at: Date] }>().emit('deck', 'up', 3, null) }
// case: 54
{ createEmitter<{ 0: []; id: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 0 | 'id'>> }) }
// @ts-expect-error 55
{ createEmitter<{ fare: [string | null, number[], 'up' | 'down']; constructor: [at: Date] }>().emit('lastStop', null, [1], 'up') }
// @ts-expect-error 56
{ createEmitter<{ length: [string | undefined, number[], (string | null)?]; 0: [at: Date] }>().emit('length', undefined, [1], /x/) }
// @ts-expect-error 57
{ createEmitter<{ x: [string | undefined, string | undefined, (boolean)?]; lastStop: [at: Date] }>().emit('x', undefined, undefined, /x/) }
// case: 58
{ createEmitter<{ [mark]: [string | undefined, number[]]; 12: [at: Date] }>().emit(mark, undefined, [1]) }
// case: 59
{ createEmitter<{ then: [number, 'up' | 'down', number[], number[], ...('up' | 'down')[]]; x: [at: Date] }>().emit('then', 3, 'up', [1], [1]) }
// @ts-expect-error 60
{ (name: 'fare' | 1) => createEmitter<Events9>().emit(name, 'up', null) }
// case: 61
{ createEmitter<{ 'a.b': [string | undefined]; 1: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'a.b' | 1>> }) }
// case: 62
{ createEmitter<{ x: []; then: [at: Date] }>().onAny((event) => { if (event.name === 'x') { type Check = Expect<Equal<typeof event.args, []>> } }) }
// case: 63
{ createEmitter<{ lastStop: [(boolean)?]; fare: [at: Date] }>().on('lastStop', (...args) => { type Check = Expect<Equal<typeof args, [(boolean)?]>> }) }
// @ts-expect-error 64
{ createEmitter<{ constructor: ['up' | 'down', boolean, number[], number, number[]]; 1: [at: Date] }>().emit('constructor', 'up', true, [1], 3, [1], null) }
// case: 65
{ createEmitter<{ 'on time': ['up' | 'down']; then: [at: Date] }>().on('on time', (...args) => { type Check = Expect<Equal<typeof args, ['up' | 'down']>> }) }
// case: 66
{ createEmitter<{ deck: [number[], 'up' | 'down']; fare: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'deck' | 'fare'>> }) }
// case: 67
{ createEmitter<{ then: [number, number[], (boolean)?]; id: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'then' | 'id'>> }) }
// case: 68
{ createEmitter<{ [tag]: [number]; length: [at: Date] }>().on(tag, (...args) => { type Check = Expect<Equal<typeof args, [number]>> }) }
// @ts-expect-error 69
{ createEmitter<{ deck: [string | null, number[], boolean, number[], ...(number)[]]; [tag]: [at: Date] }>().emit('deck', null, [1], true) }
// @ts-expect-error 70
{ createEmitter<{ 'first-class': ['up' | 'down', boolean, number, 'up' | 'down', ...('up' | 'down')[]]; constructor: [at: Date] }>().emit('constructor', 'up', true, 3, 'up') }
// case: 71
{ createEmitter<{ [mark]: [boolean]; 0: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, typeof mark | 0>> }) }
// case: 72
createEmitter<Events10>().on('toString', (p0: string | undefined) => {})
// @ts-expect-error 73
createEmitter<Events11>().emit(tag, true)
// case: 74
{ createEmitter<{ 1: [number[], ...(number)[]]; 'a.b': [at: Date] }>().onAny((event) => { if (event.name === 1) { type Check = Expect<Equal<typeof event.args, [number[], ...(number)[]]>> } }) }
// case: 75
{ createEmitter<{ constructor: [number[], ...(string | null)[]]; 0: [at: Date] }>().on('constructor', (...args) => { type Check = Expect<Equal<typeof args, [number[], ...(string | null)[]]>> }) }
// @ts-expect-error 76
{ (name: 'port' | '') => createEmitter<{ port: ['up' | 'down', boolean, string | null, number[], boolean, boolean, (number[])?]; '': [at: Date] }>().emit(name, 'up', true, null, [1], true, true) }
// case: 77
{ createEmitter<{ 12: [number, boolean, (number)?]; valueOf: [at: Date] }>().onAny((event) => { if (event.name === 12) { type Check = Expect<Equal<typeof event.args, [number, boolean, (number)?]>> } }) }
