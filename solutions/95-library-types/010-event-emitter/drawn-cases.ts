// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b926ae68f892
import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

interface Events { '': []; 1: [at: Date] }
interface Events2 { 'first-class': [(boolean)?]; 1: [at: Date] }
interface Events3 { 'first-class': []; lastStop: [at: Date] }
declare const tag: unique symbol
interface Events4 { 0: [boolean, number]; 12: [at: Date] }
interface Events5 { 'a.b': [number[], boolean]; then: [at: Date] }
interface Events6 { seats: [boolean, ...(boolean)[]]; deck: [at: Date] }
interface Events7 { 12: [string | null, ...(number)[]]; seats: [at: Date] }
interface Events8 { '': [string | undefined, ('up' | 'down')?]; valueOf: [at: Date] }
interface Events9 { 1: [string | null, number[], ...(string | null)[]]; 'on time': [at: Date] }
interface Events10 { fare: ['up' | 'down', string | null]; 1: [at: Date] }
declare const mark: unique symbol
interface Events11 { toString: [string | undefined, string | undefined, (number)?]; lastStop: [at: Date] }
interface Events12 { port: [number, string | undefined, string | undefined, number[]]; valueOf: [at: Date] }
interface Events13 { [tag]: [boolean, string | undefined, (string | undefined)?]; constructor: [at: Date] }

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
{ createEmitter<{ 0: []; x: [at: Date] }>().emit(0, 'up') }
// @ts-expect-error 10
{ createEmitter<{ '': []; 'a.b': [at: Date] }>().emit('', /x/) }
// case: 11
{ createEmitter<{ 1: []; fare: [at: Date] }>().on(1, () => {}) }
// @ts-expect-error 12
{ createEmitter<{ id: []; '': [at: Date] }>().emit('id', 3, 3) }
// @ts-expect-error 13
{ createEmitter<{ then: [number]; valueOf: [at: Date] }>().emit('x', 3) }
// case: 14
{ createEmitter<{ 1: [(number[])?]; valueOf: [at: Date] }>().emit(1, [1]) }
// case: 15
{ createEmitter<{ 1: [...(number)[]]; deck: [at: Date] }>().on(1, () => {}) }
// case: 16
{ createEmitter<{ port: [boolean]; name: [at: Date] }>().emit('port', true) }
// @ts-expect-error 17
{ createEmitter<{ length: ['up' | 'down']; '': [at: Date] }>().emit('length') }
// case: 18
createEmitter<Events>().emit('')
// @ts-expect-error 19
{ createEmitter<{ '': [string | null]; name: [at: Date] }>().emit('', null, 3) }
// @ts-expect-error 20
{ createEmitter<{ 12: []; '': [at: Date] }>().on(12, (p0: string | null) => {}) }
// @ts-expect-error 21
{ createEmitter<{ lastStop: [number[]]; seats: [at: Date] }>().emit('lastStop') }
// @ts-expect-error 22
{ createEmitter<{ 12: [boolean, boolean]; x: [at: Date] }>().on('fare', () => {}) }
// @ts-expect-error 23
{ createEmitter<{ port: [(number[])?]; fare: [at: Date] }>().emit('port', [1], [1]) }
// @ts-expect-error 24
{ createEmitter<{ name: [number]; 'on time': [at: Date] }>().on('name', (p0: 3) => {}) }
// @ts-expect-error 25
{ createEmitter<{ 0: [...(number[])[]]; name: [at: Date] }>().on(0, (p0: RegExp) => {}) }
// @ts-expect-error 26
{ createEmitter<{ id: [number[], 'up' | 'down']; port: [at: Date] }>().on(12, () => {}) }
// case: 27
{ createEmitter<{ length: [boolean, number]; id: [at: Date] }>().emit('length', true, 3) }
// @ts-expect-error 28
{ createEmitter<{ seats: [(number)?]; x: [at: Date] }>().on('seats', (p0: RegExp) => {}) }
// @ts-expect-error 29
{ createEmitter<{ id: [boolean, number[]]; toString: [at: Date] }>().on('valueOf', () => {}) }
// @ts-expect-error 30
{ createEmitter<{ 'a.b': [number, 'up' | 'down']; name: [at: Date] }>().emit('fare', 3, 'up') }
// @ts-expect-error 31
{ createEmitter<{ valueOf: [number, string | null]; seats: [at: Date] }>().emit('valueOf', 3) }
// @ts-expect-error 32
createEmitter<Events2>().emit(1)
// case: 33
{ createEmitter<{ length: [number[], ...(number[])[]]; deck: [at: Date] }>().emit('length', [1], [1]) }
// @ts-expect-error 34
createEmitter<Events3>().on('', () => {})
// case: 35
{ createEmitter<{ x: [string | undefined, ...(number)[]]; 12: [at: Date] }>().emit('x', undefined, 3, 3) }
// @ts-expect-error 36
{ createEmitter<{ x: [number[], string | null, ('up' | 'down')?]; '': [at: Date] }>().emit('', [1], null) }
// case: 37
{ createEmitter<{ [tag]: [number]; toString: [at: Date] }>().emit(tag, 3) }
// @ts-expect-error 38
createEmitter<Events4>().emit(0, true, 3, null)
// case: 39
{ createEmitter<{ '': [string | null, boolean, string | null]; 0: [at: Date] }>().emit('', null, true, null) }
// @ts-expect-error 40
createEmitter<Events5>().on(12, () => {})
// @ts-expect-error 41
createEmitter<Events6>().emit('seats')
// case: 42
{ createEmitter<{ 0: []; '': [at: Date] }>().on(0, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 43
{ createEmitter<{ length: [number, number[]]; deck: [at: Date] }>().on('length', (p0: number, p1: [number]) => {}) }
// @ts-expect-error 44
{ (name: 'a.b' | 12) => createEmitter<{ 'a.b': [string | null, boolean]; 12: [at: Date] }>().emit(name, null, true) }
// case: 45
createEmitter<Events7>().emit(12, null)
// @ts-expect-error 46
{ createEmitter<{ 'first-class': [string | null, number]; toString: [at: Date] }>().emit('first-class', null, 3, /x/) }
// @ts-expect-error 47
{ createEmitter<{ x: ['up' | 'down', number[], ...(string | undefined)[]]; 1: [at: Date] }>().emit('x', 'up', [1], /x/) }
// @ts-expect-error 48
createEmitter<Events8>().emit('')
// @ts-expect-error 49
{ (name: 12 | 'then') => createEmitter<{ 12: [string | undefined, number]; then: [at: Date] }>().emit(name, undefined, 3) }
// @ts-expect-error 50
{ createEmitter<{ fare: [string | null, number[], 'up' | 'down']; constructor: [at: Date] }>().emit('lastStop', null, [1], 'up') }
// @ts-expect-error 51
{ createEmitter<{ length: [string | undefined, number[], (string | null)?]; 0: [at: Date] }>().emit('length', undefined, [1], /x/) }
// @ts-expect-error 52
createEmitter<Events9>().emit(1, null)
// @ts-expect-error 53
{ createEmitter<{ x: [number[], string | undefined, ...(string | null)[]]; 1: [at: Date] }>().on('x', (p0: number[], p1: string) => {}) }
// case: 54
{ createEmitter<{ then: [number, 'up' | 'down', number[], number[], ...('up' | 'down')[]]; x: [at: Date] }>().emit('then', 3, 'up', [1], [1]) }
// @ts-expect-error 55
{ (name: 'fare' | 1) => createEmitter<Events10>().emit(name, 'up', null) }
// case: 56
{ createEmitter<{ 'a.b': [string | undefined]; 1: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'a.b' | 1>> }) }
// case: 57
{ createEmitter<{ 1: [string | undefined, number[]]; 0: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 1 | 0>> }) }
// @ts-expect-error 58
{ createEmitter<{ 'first-class': [string | undefined, 'up' | 'down', boolean]; length: [at: Date] }>().emit('first-class', undefined, 'up', true, /x/) }
// case: 59
{ createEmitter<{ valueOf: [(boolean)?]; 'on time': [at: Date] }>().on('valueOf', (...args) => { type Check = Expect<Equal<typeof args, [(boolean)?]>> }) }
// @ts-expect-error 60
{ createEmitter<{ constructor: ['up' | 'down', boolean, number[], number, number[]]; 1: [at: Date] }>().emit('constructor', 'up', true, [1], 3, [1], null) }
// case: 61
{ createEmitter<{ 'on time': ['up' | 'down']; then: [at: Date] }>().on('on time', (...args) => { type Check = Expect<Equal<typeof args, ['up' | 'down']>> }) }
// case: 62
{ createEmitter<{ deck: [number[], 'up' | 'down']; fare: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'deck' | 'fare'>> }) }
// case: 63
{ createEmitter<{ then: [number, number[], (boolean)?]; id: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'then' | 'id'>> }) }
// case: 64
{ createEmitter<{ 1: [number[]]; port: [at: Date] }>().onAny((event) => { if (event.name === 1) { type Check = Expect<Equal<typeof event.args, [number[]]>> } }) }
// case: 65
{ createEmitter<{ [mark]: []; 'on time': [at: Date] }>().on(mark, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 66
{ createEmitter<{ deck: [string | null, number[], boolean, number[], ...(number)[]]; [tag]: [at: Date] }>().emit('deck', null, [1], true) }
// @ts-expect-error 67
{ createEmitter<{ toString: ['up' | 'down', string | null, number, boolean, number, number[]]; 0: [at: Date] }>().emit('toString', 'up', null, 3, true, 3, [1], null, null) }
// @ts-expect-error 68
{ createEmitter<{ 'first-class': ['up' | 'down', boolean, number, 'up' | 'down', ...('up' | 'down')[]]; constructor: [at: Date] }>().emit('constructor', 'up', true, 3, 'up') }
// case: 69
createEmitter<Events11>().on('toString', (p0: string | undefined) => {})
// @ts-expect-error 70
createEmitter<Events12>().emit('valueOf', 3, undefined, undefined, [1])
// @ts-expect-error 71
createEmitter<Events13>().emit(tag, true)
// case: 72
{ createEmitter<{ deck: [number, number[], ...(number)[]]; 1: [at: Date] }>().on('deck', (...args) => { type Check = Expect<Equal<typeof args, [number, number[], ...(number)[]]>> }) }
// case: 73
{ createEmitter<{ 0: [...('up' | 'down')[]]; name: [at: Date] }>().onAny((event) => { if (event.name === 0) { type Check = Expect<Equal<typeof event.args, [...('up' | 'down')[]]>> } }) }
// case: 74
{ createEmitter<{ [tag]: ['up' | 'down', 'up' | 'down']; then: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, typeof tag | 'then'>> }) }
// case: 75
{ createEmitter<{ 12: [number, boolean, (number)?]; valueOf: [at: Date] }>().onAny((event) => { if (event.name === 12) { type Check = Expect<Equal<typeof event.args, [number, boolean, (number)?]>> } }) }
