// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e72e07c08f49
import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

interface Events { 0: []; valueOf: [at: Date] }
interface Events2 { length: []; name: [at: Date] }
interface Events3 { 'a.b': [(number)?]; 0: [at: Date] }
interface Events4 { then: [boolean]; deck: [at: Date] }
interface Events5 { then: [number]; 'a.b': [at: Date] }
interface Events6 { 0: [boolean, number]; 12: [at: Date] }
interface Events7 { 'a.b': [number[], boolean]; then: [at: Date] }
interface Events8 { then: [boolean, number]; deck: [at: Date] }
interface Events9 { '': [string | undefined, ('up' | 'down')?]; valueOf: [at: Date] }
interface Events10 { 1: [string | null, number[], ...(string | null)[]]; 'on time': [at: Date] }
declare const mark: unique symbol
interface Events11 { fare: ['up' | 'down', string | null]; 1: [at: Date] }
declare const tag: unique symbol
interface Events12 { name: [(number)?]; valueOf: [at: Date] }
interface Events13 { toString: [string | undefined, string | undefined, (number)?]; lastStop: [at: Date] }
interface Events14 { [tag]: [boolean, string | undefined, (string | undefined)?]; constructor: [at: Date] }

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
// @ts-expect-error 10
{ createEmitter<{ x: [number[]]; 0: [at: Date] }>().emit('x') }
// @ts-expect-error 11
{ createEmitter<{ '': []; 'a.b': [at: Date] }>().emit('', /x/) }
// case: 12
{ createEmitter<{ 1: []; fare: [at: Date] }>().on(1, () => {}) }
// @ts-expect-error 13
{ createEmitter<{ id: [('up' | 'down')?]; 1: [at: Date] }>().emit(1) }
// case: 14
{ createEmitter<{ 1: [...(number)[]]; deck: [at: Date] }>().on(1, () => {}) }
// case: 15
{ createEmitter<{ port: [boolean]; name: [at: Date] }>().emit('port', true) }
// @ts-expect-error 16
{ createEmitter<{ port: ['up' | 'down']; 'on time': [at: Date] }>().emit('port') }
// @ts-expect-error 17
{ createEmitter<{ seats: []; id: [at: Date] }>().on('seats', (p0: number) => {}) }
// @ts-expect-error 18
createEmitter<Events>().emit(1)
// @ts-expect-error 19
{ createEmitter<{ port: [(number[])?]; fare: [at: Date] }>().emit('port', [1], [1]) }
// @ts-expect-error 20
{ createEmitter<{ 0: [number, number]; toString: [at: Date] }>().emit(0, 3, 3, 'up') }
// @ts-expect-error 21
createEmitter<Events2>().emit('')
// case: 22
{ createEmitter<{ 'a.b': [(number[])?]; constructor: [at: Date] }>().emit('a.b', [1]) }
// @ts-expect-error 23
{ createEmitter<{ 0: [number[], boolean]; x: [at: Date] }>().emit(0, [1], true, 3, 3) }
// @ts-expect-error 24
{ createEmitter<{ id: [number[], 'up' | 'down']; port: [at: Date] }>().on(12, () => {}) }
// @ts-expect-error 25
{ createEmitter<{ 'first-class': [boolean]; length: [at: Date] }>().on('deck', () => {}) }
// @ts-expect-error 26
createEmitter<Events3>().emit(0)
// case: 27
{ createEmitter<{ 0: [number[], number]; fare: [at: Date] }>().on(0, (p0: unknown) => {}) }
// @ts-expect-error 28
{ createEmitter<{ 12: [number[], number, (boolean)?]; '': [at: Date] }>().emit(0, [1], 3) }
// @ts-expect-error 29
{ createEmitter<{ 1: [(boolean)?]; constructor: [at: Date] }>().on(1, (p0: RegExp) => {}) }
// @ts-expect-error 30
{ createEmitter<{ 12: [...('up' | 'down')[]]; x: [at: Date] }>().on(12, (p0: RegExp) => {}) }
// @ts-expect-error 31
{ createEmitter<{ valueOf: [number, string | null]; seats: [at: Date] }>().emit('valueOf', 3) }
// @ts-expect-error 32
createEmitter<Events4>().emit('then')
// @ts-expect-error 33
createEmitter<Events5>().emit('then')
// @ts-expect-error 34
{ createEmitter<{ constructor: [boolean, number[]]; 0: [at: Date] }>().emit('name', true, [1]) }
// @ts-expect-error 35
{ createEmitter<{ lastStop: [string | null, ...(number)[]]; 12: [at: Date] }>().on('id', () => {}) }
// case: 36
{ createEmitter<{ x: [string | undefined, ...(number)[]]; 12: [at: Date] }>().emit('x', undefined, 3, 3) }
// @ts-expect-error 37
{ createEmitter<{ fare: [boolean, ...(string | null)[]]; 12: [at: Date] }>().on('fare', (p0: true) => {}) }
// @ts-expect-error 38
{ createEmitter<{ x: [number[], string | null, ('up' | 'down')?]; '': [at: Date] }>().emit('', [1], null) }
// @ts-expect-error 39
createEmitter<Events6>().emit(0, true, 3, null)
// case: 40
{ createEmitter<{ '': [string | null, boolean, string | null]; 0: [at: Date] }>().emit('', null, true, null) }
// @ts-expect-error 41
createEmitter<Events7>().on(12, () => {})
// case: 42
createEmitter<Events8>().emit('then', true, 3)
// case: 43
{ createEmitter<{ 0: []; '': [at: Date] }>().on(0, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 44
{ createEmitter<{ length: [number, number[]]; deck: [at: Date] }>().on('length', (p0: number, p1: [number]) => {}) }
// case: 45
{ createEmitter<{ seats: ['up' | 'down', number, ...(number[])[]]; 12: [at: Date] }>().emit('seats', 'up', 3, [1]) }
// @ts-expect-error 46
{ createEmitter<{ 'first-class': [string | null, number]; toString: [at: Date] }>().emit('first-class', null, 3, /x/) }
// @ts-expect-error 47
{ createEmitter<{ x: ['up' | 'down', number[], ...(string | undefined)[]]; 1: [at: Date] }>().emit('x', 'up', [1], /x/) }
// @ts-expect-error 48
createEmitter<Events9>().emit('')
// @ts-expect-error 49
{ createEmitter<{ 12: [string | undefined, number[], ...(boolean)[]]; name: [at: Date] }>().emit(12, undefined, [1], /x/) }
// @ts-expect-error 50
{ createEmitter<{ valueOf: ['up' | 'down', number, string | null]; 'on time': [at: Date] }>().emit('deck', 'up', 3, null) }
// case: 51
{ createEmitter<{ 0: []; id: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 0 | 'id'>> }) }
// @ts-expect-error 52
{ createEmitter<{ valueOf: [string | null, string | undefined]; name: [at: Date] }>().emit('valueOf', null, undefined, null) }
// @ts-expect-error 53
{ createEmitter<{ fare: [string | null, number[], 'up' | 'down']; constructor: [at: Date] }>().emit('lastStop', null, [1], 'up') }
// case: 54
{ createEmitter<{ x: [number]; 12: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'x' | 12>> }) }
// @ts-expect-error 55
{ (name: 12 | 'seats') => createEmitter<{ 12: [number[], number[], number[], number]; seats: [at: Date] }>().emit(name, new Date()) }
// @ts-expect-error 56
createEmitter<Events10>().emit(1, null)
// case: 57
{ createEmitter<{ [mark]: [string | undefined, number[]]; 12: [at: Date] }>().emit(mark, undefined, [1]) }
// case: 58
{ createEmitter<{ then: [number, 'up' | 'down', number[], number[], ...('up' | 'down')[]]; x: [at: Date] }>().emit('then', 3, 'up', [1], [1]) }
// @ts-expect-error 59
{ (name: 'fare' | 1) => createEmitter<Events11>().emit(name, 'up', null) }
// case: 60
{ createEmitter<{ 'on time': ['up' | 'down']; then: [at: Date] }>().on('on time', (...args) => { type Check = Expect<Equal<typeof args, ['up' | 'down']>> }) }
// case: 61
{ createEmitter<{ [tag]: []; toString: [at: Date] }>().on(tag, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// case: 62
{ createEmitter<{ then: [number, number[], (boolean)?]; id: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'then' | 'id'>> }) }
// case: 63
{ createEmitter<{ 'a.b': [number[], (string | null)?]; fare: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'a.b' | 'fare'>> }) }
// case: 64
{ createEmitter<{ 1: [number[]]; port: [at: Date] }>().onAny((event) => { if (event.name === 1) { type Check = Expect<Equal<typeof event.args, [number[]]>> } }) }
// case: 65
{ createEmitter<{ 0: [(number)?]; name: [at: Date] }>().onAny((event) => { if (event.name === 0) { type Check = Expect<Equal<typeof event.args, [(number)?]>> } }) }
// case: 66
{ createEmitter<{ fare: [...('up' | 'down')[]]; 'on time': [at: Date] }>().on('fare', (...args) => { type Check = Expect<Equal<typeof args, [...('up' | 'down')[]]>> }) }
// case: 67
createEmitter<Events12>().on('name', (...args) => { type Check = Expect<Equal<typeof args, [(number)?]>> })
// @ts-expect-error 68
{ createEmitter<{ deck: [string | null, number[], string | undefined, number, string | null]; 'a.b': [at: Date] }>().emit('deck', null, [1], undefined, 3, null, [1], [1]) }
// @ts-expect-error 69
{ createEmitter<{ 'first-class': ['up' | 'down', boolean, number, 'up' | 'down', ...('up' | 'down')[]]; constructor: [at: Date] }>().emit('constructor', 'up', true, 3, 'up') }
// case: 70
createEmitter<Events13>().on('toString', (p0: string | undefined) => {})
// @ts-expect-error 71
createEmitter<Events14>().emit(tag, true)
// case: 72
{ createEmitter<{ [mark]: [string | null]; id: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, typeof mark | 'id'>> }) }
// case: 73
{ createEmitter<{ 'on time': ['up' | 'down', number[], number, number, string | undefined, ...('up' | 'down')[]]; 'a.b': [at: Date] }>().emit('on time', 'up', [1], 3, 3, undefined, 'up') }
// @ts-expect-error 74
{ createEmitter<{ name: ['up' | 'down', boolean, (string | undefined)?]; [tag]: [at: Date] }>().on('name', (p0: 'up' | 'down', p1: boolean, p2: RegExp) => {}) }
// @ts-expect-error 75
{ (name: 'port' | '') => createEmitter<{ port: ['up' | 'down', boolean, string | null, number[], boolean, boolean, (number[])?]; '': [at: Date] }>().emit(name, 'up', true, null, [1], true, true) }
// case: 76
{ createEmitter<{ lastStop: [string | null, string | null, ...(boolean)[]]; deck: [at: Date] }>().onAny((event) => { if (event.name === 'lastStop') { type Check = Expect<Equal<typeof event.args, [string | null, string | null, ...(boolean)[]]>> } }) }
