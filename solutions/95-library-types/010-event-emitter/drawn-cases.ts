// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 15bd37cc93b7
import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

interface Events { _tag: []; été: [at: Date] }
interface Events2 { été: [number]; x: [at: Date] }
interface Events3 { toString: []; name: [at: Date] }
interface Events4 { 12: [number, string | null]; 1: [at: Date] }
interface Events5 { '': [string | null, boolean]; été: [at: Date] }
interface Events6 { size: [number, 'up' | 'down']; lastStop: [at: Date] }
interface Events7 { constructor: [boolean, number]; lastStop: [at: Date] }
interface Events8 { x: [number, string | undefined]; prototype: [at: Date] }
interface Events9 { été: ['up' | 'down', number, (boolean)?]; 1: [at: Date] }
declare const tag: unique symbol
interface Events10 { lastStop: [string | null, ('up' | 'down')?]; then: [at: Date] }
interface Events11 { x: ['up' | 'down', (string | null)?]; name: [at: Date] }
interface Events12 { 1.5: [number[], number[], (number[])?]; toString: [at: Date] }
interface Events13 { Id: [number[], number[], number[]]; 'on time': [at: Date] }
declare const mark: unique symbol
interface Events14 { length: [string | null, number, ...(boolean)[]]; constructor: [at: Date] }
interface Events15 { port: [number, number, number, number[], (string | undefined)?]; été: [at: Date] }
interface Events16 { fare: [string | null, string | undefined]; [mark]: [at: Date] }
interface Events17 { 'first-class': [string | null, string | undefined, string | null, string | undefined, boolean, number]; name: [at: Date] }
interface Events18 { 1.5: [string | null, string | undefined, number, boolean, (number)?]; [tag]: [at: Date] }

// @ts-expect-error 1
{ createEmitter<{ 0: []; 12: [at: Date] }>().on(0) }
// @ts-expect-error 2
{ createEmitter<{ 1: []; Id: [at: Date] }>().on(1) }
// case: 3
{ createEmitter<{ 12: []; 1: [at: Date] }>().emit(12) }
// @ts-expect-error 4
{ createEmitter<{ '': []; size: [at: Date] }>().on('') }
// case: 5
{ createEmitter<{ 0: []; fare: [at: Date] }>().emit(0) }
// @ts-expect-error 6
{ createEmitter<{ Id: []; '': [at: Date] }>().on('Id') }
// case: 7
{ createEmitter<{ x: []; 12: [at: Date] }>().emit('x') }
// @ts-expect-error 8
{ createEmitter<{ 0: []; 1.5: [at: Date] }>().emit(1.5) }
// case: 9
{ createEmitter<{ x: []; 1.5: [at: Date] }>().emit('x') }
// @ts-expect-error 10
{ createEmitter<{ '': []; x: [at: Date] }>().emit('', 3, 3) }
// @ts-expect-error 11
{ createEmitter<{ name: []; fare: [at: Date] }>().emit('Id') }
// case: 12
{ createEmitter<{ id: []; Id: [at: Date] }>().on('id', () => {}) }
// case: 13
{ createEmitter<{ 12: [boolean]; 1: [at: Date] }>().on(12, () => {}) }
// @ts-expect-error 14
{ createEmitter<{ deck: []; 'a.b': [at: Date] }>().emit('deck', [1]) }
// case: 15
{ createEmitter<{ toString: []; _tag: [at: Date] }>().emit('toString') }
// case: 16
{ createEmitter<{ x: [boolean]; valueOf: [at: Date] }>().emit('x', true) }
// @ts-expect-error 17
{ createEmitter<{ _tag: [number]; x: [at: Date] }>().emit('_tag', 3, /x/) }
// case: 18
{ createEmitter<{ '': [...(number[])[]]; name: [at: Date] }>().emit('', [1]) }
// @ts-expect-error 19
{ createEmitter<{ id: [...(string | null)[]]; Id: [at: Date] }>().emit('Id') }
// @ts-expect-error 20
{ createEmitter<{ toString: [boolean, number[]]; 1: [at: Date] }>().on('toString') }
// @ts-expect-error 21
createEmitter<Events>().on('_tag')
// @ts-expect-error 22
{ createEmitter<{ valueOf: []; 0: [at: Date] }>().on('valueOf', (p0: number[]) => {}) }
// @ts-expect-error 23
createEmitter<Events2>().emit('été')
// case: 24
{ createEmitter<{ then: [number, 'up' | 'down']; 0: [at: Date] }>().emit('then', 3, 'up') }
// @ts-expect-error 25
{ createEmitter<{ deck: [number, number]; toString: [at: Date] }>().on(String(1), () => {}) }
// @ts-expect-error 26
createEmitter<Events3>().on('toString')
// @ts-expect-error 27
{ createEmitter<{ 'a.b': [string | undefined]; id: [at: Date] }>().on('a.b', (p0: string) => {}) }
// @ts-expect-error 28
{ createEmitter<{ 12: [string | null, boolean]; ports: [at: Date] }>().emit(12, null, true, [1]) }
// @ts-expect-error 29
{ createEmitter<{ Id: [number[], 'up' | 'down']; id: [at: Date] }>().emit('Id', [1], 'up', 'up') }
// @ts-expect-error 30
{ (name: 1 | 12) => createEmitter<{ 1: [number, number[]]; 12: [at: Date] }>().emit(name, 3, [1]) }
// @ts-expect-error 31
{ createEmitter<{ '': [number[], number]; 1.5: [at: Date] }>().on('', (p0: number[], p1: 3) => {}) }
// @ts-expect-error 32
{ createEmitter<{ Id: [number[], string | null, (boolean)?]; 0: [at: Date] }>().emit(0, [1], null) }
// @ts-expect-error 33
{ createEmitter<{ port: [string | null, number[]]; id: [at: Date] }>().emit('port', null, [1], /x/) }
// @ts-expect-error 34
{ createEmitter<{ 0: ['up' | 'down', number[], (number)?]; id: [at: Date] }>().emit('id', 'up', [1]) }
// @ts-expect-error 35
{ createEmitter<{ 12: [number, boolean, (number[])?]; 1: [at: Date] }>().emit(12, 3, true, [1], [1]) }
// case: 36
{ createEmitter<{ lastStop: [number, (string | null)?]; x: [at: Date] }>().emit('lastStop', 3, null) }
// @ts-expect-error 37
{ createEmitter<{ length: [('up' | 'down')?]; size: [at: Date] }>().on('length', (p0: RegExp) => {}) }
// @ts-expect-error 38
{ createEmitter<{ 0: [string | undefined, number[]]; _tag: [at: Date] }>().on('first-class', () => {}) }
// @ts-expect-error 39
{ createEmitter<{ 1: [number[], string | null, boolean, boolean, (boolean)?]; 1.5: [at: Date] }>().on(1) }
// case: 40
{ createEmitter<{ deck: [number, string | undefined]; length: [at: Date] }>().emit('deck', 3, undefined) }
// @ts-expect-error 41
{ createEmitter<{ 12: [boolean, ...(number)[]]; 1: [at: Date] }>().on(12, (p0: boolean, p1: RegExp) => {}) }
// @ts-expect-error 42
{ createEmitter<{ toString: [string | undefined, 'up' | 'down']; valueOf: [at: Date] }>().on(12, () => {}) }
// case: 43
createEmitter<Events4>().emit(12, 3, null)
// @ts-expect-error 44
{ (name: '' | 'fare') => createEmitter<{ '': [number, string | null]; fare: [at: Date] }>().emit(name, 3, null) }
// @ts-expect-error 45
{ createEmitter<{ port: [boolean, 'up' | 'down', (string | undefined)?]; fare: [at: Date] }>().emit('port', true) }
// case: 46
createEmitter<Events5>().emit('', null, true)
// @ts-expect-error 47
createEmitter<Events6>().emit('size', 3)
// @ts-expect-error 48
createEmitter<Events7>().on('constructor')
// case: 49
{ createEmitter<{ '7': []; ports: [at: Date] }>().on('7', (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 50
createEmitter<Events8>().on(1.5, () => {})
// @ts-expect-error 51
createEmitter<Events9>().emit(1, 'up', 3)
// case: 52
{ createEmitter<{ 1: [number[], string | null, ...(string | undefined)[]]; Id: [at: Date] }>().on(1, (p0: unknown) => {}) }
// @ts-expect-error 53
{ createEmitter<{ '7': [number[], (string | undefined)?]; [tag]: [at: Date] }>().emit('7') }
// @ts-expect-error 54
createEmitter<Events10>().emit('lastStop')
// @ts-expect-error 55
createEmitter<Events11>().on(String(1), () => {})
// case: 56
{ createEmitter<{ length: ['up' | 'down', number[], ...(boolean)[]]; id: [at: Date] }>().emit('length', 'up', [1], true, true) }
// @ts-expect-error 57
{ createEmitter<{ 12: [string | null, string | null, (string | null)?]; 'a.b': [at: Date] }>().emit(12, null, null, null, null) }
// case: 58
createEmitter<Events12>().emit(1.5, [1], [1])
// case: 59
{ createEmitter<{ toString: []; 12: [at: Date] }>().on('toString', (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 60
{ createEmitter<{ été: [number[], number, ...('up' | 'down')[]]; valueOf: [at: Date] }>().on('été', (p0: number[], p1: 3) => {}) }
// @ts-expect-error 61
createEmitter<Events13>().on(String(1), () => {})
// case: 62
{ createEmitter<{ [tag]: []; [mark]: [at: Date] }>().emit(tag) }
// @ts-expect-error 63
{ createEmitter<{ 1: [number, string | undefined, boolean, 'up' | 'down', boolean]; ports: [at: Date] }>().on(String(1), () => {}) }
// @ts-expect-error 64
createEmitter<Events14>().on('length')
// @ts-expect-error 65
{ createEmitter<{ fare: [number[], boolean, number, string | null, boolean, ...(number)[]]; 1: [at: Date] }>().on(String(1), () => {}) }
// case: 66
{ createEmitter<{ '': ['up' | 'down']; 1.5: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, '' | 1.5>> }) }
// case: 67
{ createEmitter<{ 1: [...(number)[]]; 12: [at: Date] }>().on(1, (...args) => { type Check = Expect<Equal<typeof args, [...(number)[]]>> }) }
// case: 68
{ createEmitter<{ deck: [(boolean)?]; 'a.b': [at: Date] }>().on('deck', (...args) => { type Check = Expect<Equal<typeof args, [(boolean)?]>> }) }
// case: 69
{ createEmitter<{ Id: []; x: [at: Date] }>().onAny((event) => { if (event.name === 'Id') { type Check = Expect<Equal<typeof event.args, []>> } }) }
// @ts-expect-error 70
createEmitter<Events15>().on('7', () => {})
// case: 71
{ createEmitter<{ name: [string | null]; '': [at: Date] }>().on('name', (...args) => { type Check = Expect<Equal<typeof args, [string | null]>> }) }
// case: 72
{ createEmitter<{ prototype: [number[]]; _tag: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'prototype' | '_tag'>> }) }
// @ts-expect-error 73
createEmitter<Events16>().on('fare')
// case: 74
{ createEmitter<{ 0: [boolean, string | null]; 'on time': [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 0 | 'on time'>> }) }
// case: 75
{ createEmitter<{ [mark]: []; size: [at: Date] }>().on(mark, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// case: 76
{ createEmitter<{ port: [string | null, boolean, 'up' | 'down']; 0: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'port' | 0>> }) }
// case: 77
{ createEmitter<{ [mark]: []; 1.5: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, typeof mark | 1.5>> }) }
// @ts-expect-error 78
createEmitter<Events17>().on('first-class')
// case: 79
{ createEmitter<{ été: [...('up' | 'down')[]]; fare: [at: Date] }>().onAny((event) => { if (event.name === 'été') { type Check = Expect<Equal<typeof event.args, [...('up' | 'down')[]]>> } }) }
// @ts-expect-error 80
createEmitter<Events18>().on(String(1), () => {})
// case: 81
{ createEmitter<{ valueOf: [number, 'up' | 'down', number, string | undefined, string | null, boolean, ...(string | null)[]]; lastStop: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'valueOf' | 'lastStop'>> }) }
// case: 82
{ createEmitter<{ deck: [number[], string | null, number[], number[], (boolean)?]; port: [at: Date] }>().onAny((event) => { if (event.name === 'deck') { type Check = Expect<Equal<typeof event.args, [number[], string | null, number[], number[], (boolean)?]>> } }) }
