// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5f8a95d53644
import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

interface Events { _tag: []; été: [at: Date] }
interface Events2 { été: [number]; x: [at: Date] }
interface Events3 { length: []; Id: [at: Date] }
interface Events4 { size: [string | null]; '': [at: Date] }
interface Events5 { then: [boolean, number]; lastStop: [at: Date] }
interface Events6 { deck: [...('up' | 'down')[]]; _tag: [at: Date] }
interface Events7 { x: [string | undefined]; then: [at: Date] }
interface Events8 { 12: [number, string | null]; 1: [at: Date] }
declare const mark: unique symbol
interface Events9 { '': [string | null, boolean]; été: [at: Date] }
interface Events10 { x: [number, string | undefined]; name: [at: Date] }
interface Events11 { 'first-class': [number[], number]; id: [at: Date] }
interface Events12 { été: ['up' | 'down', number, (boolean)?]; 1: [at: Date] }
interface Events13 { toString: [number, 'up' | 'down']; lastStop: [at: Date] }
declare const tag: unique symbol
interface Events14 { 1.5: [number[], number[], (number[])?]; prototype: [at: Date] }
interface Events15 { Id: [number[], number[], number[]]; 'on time': [at: Date] }
interface Events16 { lastStop: [string | null, ('up' | 'down')?]; valueOf: [at: Date] }
interface Events17 { x: ['up' | 'down', (string | null)?]; constructor: [at: Date] }
interface Events18 { port: [number, number, number, number[], (string | undefined)?]; été: [at: Date] }
interface Events19 { fare: [string | null, string | undefined]; [mark]: [at: Date] }
interface Events20 { 'first-class': [string | null, string | undefined, string | null, string | undefined, boolean, number]; constructor: [at: Date] }

// @ts-expect-error 1
{ createEmitter<{ 0: []; 12: [at: Date] }>().on(0) }
// @ts-expect-error 2
{ createEmitter<{ 1: []; Id: [at: Date] }>().on(1) }
// case: 3
{ createEmitter<{ 12: []; 1: [at: Date] }>().emit(12) }
// case: 4
{ createEmitter<{ 0: []; fare: [at: Date] }>().emit(0) }
// case: 5
{ createEmitter<{ 0: []; size: [at: Date] }>().emit(0) }
// @ts-expect-error 6
{ createEmitter<{ Id: []; '': [at: Date] }>().on('Id') }
// @ts-expect-error 7
{ createEmitter<{ id: []; Id: [at: Date] }>().on('id') }
// case: 8
{ createEmitter<{ x: []; 12: [at: Date] }>().emit('x') }
// @ts-expect-error 9
{ createEmitter<{ 0: []; 1.5: [at: Date] }>().emit(1.5) }
// @ts-expect-error 10
{ createEmitter<{ deck: []; '': [at: Date] }>().emit('deck', 3) }
// case: 11
{ createEmitter<{ id: []; Id: [at: Date] }>().on('id', () => {}) }
// @ts-expect-error 12
{ createEmitter<{ '': []; fare: [at: Date] }>().on('7', () => {}) }
// @ts-expect-error 13
{ createEmitter<{ id: []; Id: [at: Date] }>().emit('id', 'up', 'up') }
// @ts-expect-error 14
{ createEmitter<{ length: [(number)?]; size: [at: Date] }>().emit('a.b') }
// case: 15
{ createEmitter<{ '': [...(number[])[]]; constructor: [at: Date] }>().emit('', [1]) }
// @ts-expect-error 16
createEmitter<Events>().on('_tag')
// @ts-expect-error 17
{ createEmitter<{ prototype: [boolean, number[]]; 1: [at: Date] }>().on('prototype') }
// @ts-expect-error 18
{ createEmitter<{ '': [(number[])?]; fare: [at: Date] }>().on('', (p0: RegExp) => {}) }
// @ts-expect-error 19
{ createEmitter<{ deck: [boolean, boolean]; length: [at: Date] }>().emit('deck', true) }
// case: 20
{ createEmitter<{ été: [boolean, boolean]; '': [at: Date] }>().emit('été', true, true) }
// @ts-expect-error 21
createEmitter<Events2>().emit('été')
// case: 22
createEmitter<Events3>().emit('length')
// @ts-expect-error 23
{ createEmitter<{ 12: [string | undefined, number]; id: [at: Date] }>().emit(12, undefined) }
// @ts-expect-error 24
{ createEmitter<{ _tag: ['up' | 'down']; ports: [at: Date] }>().on('_tag', (p0: 'up') => {}) }
// @ts-expect-error 25
{ createEmitter<{ name: [string | undefined]; ports: [at: Date] }>().on(String(1), () => {}) }
// case: 26
{ createEmitter<{ 1: ['up' | 'down', (string | null)?]; '': [at: Date] }>().emit(1, 'up', null) }
// @ts-expect-error 27
{ createEmitter<{ 12: [string | null, boolean]; ports: [at: Date] }>().emit(12, null, true, [1]) }
// @ts-expect-error 28
{ (name: 1 | 12) => createEmitter<{ 1: [number, number[]]; 12: [at: Date] }>().emit(name, 3, [1]) }
// case: 29
{ createEmitter<{ 'a.b': [number, 'up' | 'down']; 'on time': [at: Date] }>().emit('a.b', 3, 'up') }
// @ts-expect-error 30
{ createEmitter<{ Id: [number[], string | null, (boolean)?]; 0: [at: Date] }>().emit(0, [1], null) }
// @ts-expect-error 31
{ createEmitter<{ port: [string | null, number[]]; id: [at: Date] }>().emit('port', null, [1], /x/) }
// @ts-expect-error 32
createEmitter<Events4>().emit('', null)
// @ts-expect-error 33
{ createEmitter<{ 0: ['up' | 'down', number[], (number)?]; id: [at: Date] }>().emit('id', 'up', [1]) }
// @ts-expect-error 34
{ createEmitter<{ 12: [number, boolean, (number[])?]; 1: [at: Date] }>().emit(12, 3, true, [1], [1]) }
// @ts-expect-error 35
{ createEmitter<{ valueOf: [string | null, number]; '': [at: Date] }>().emit('valueOf', null, 3, /x/) }
// @ts-expect-error 36
{ createEmitter<{ '7': [boolean]; 1.5: [at: Date] }>().on('7', (p0: boolean, p1: 'up' | 'down') => {}) }
// @ts-expect-error 37
createEmitter<Events5>().on('then')
// @ts-expect-error 38
{ createEmitter<{ 1: [number[], string | null, boolean, boolean, (boolean)?]; 1.5: [at: Date] }>().on(1) }
// case: 39
{ createEmitter<{ deck: [number, string | undefined]; length: [at: Date] }>().emit('deck', 3, undefined) }
// @ts-expect-error 40
createEmitter<Events6>().on('deck')
// case: 41
createEmitter<Events7>().on('x', () => {})
// case: 42
createEmitter<Events8>().emit(12, 3, null)
// case: 43
{ createEmitter<{ Id: [string | null, ...(boolean)[]]; toString: [at: Date] }>().emit('Id', null, true, true) }
// case: 44
{ createEmitter<{ 1.5: [boolean]; [mark]: [at: Date] }>().on(1.5, () => {}) }
// @ts-expect-error 45
{ createEmitter<{ port: [boolean, 'up' | 'down', (string | undefined)?]; fare: [at: Date] }>().emit('port', true) }
// case: 46
createEmitter<Events9>().emit('', null, true)
// @ts-expect-error 47
{ createEmitter<{ 'a.b': ['up' | 'down', boolean, ...(number[])[]]; then: [at: Date] }>().emit('then', 'up', true) }
// @ts-expect-error 48
createEmitter<Events10>().on(1.5, () => {})
// @ts-expect-error 49
createEmitter<Events11>().on('Id', () => {})
// case: 50
{ createEmitter<{ '7': []; ports: [at: Date] }>().on('7', (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 51
{ createEmitter<{ port: [number[], ...(boolean)[]]; ports: [at: Date] }>().on('port', (p0: number[], p1: RegExp) => {}) }
// @ts-expect-error 52
createEmitter<Events12>().emit(1, 'up', 3)
// @ts-expect-error 53
{ createEmitter<{ 1: [boolean, boolean, string | undefined, string | null]; then: [at: Date] }>().on('on time', () => {}) }
// case: 54
{ createEmitter<{ '7': []; 1: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, '7' | 1>> }) }
// @ts-expect-error 55
createEmitter<Events13>().emit('toString', 3)
// @ts-expect-error 56
{ createEmitter<{ été: [number[], 'up' | 'down', number, 'up' | 'down', boolean, 'up' | 'down']; 0: [at: Date] }>().on('été') }
// @ts-expect-error 57
{ createEmitter<{ 1.5: [number[], ...(string | null)[]]; [tag]: [at: Date] }>().emit(tag, [1]) }
// case: 58
createEmitter<Events14>().emit(1.5, [1], [1])
// @ts-expect-error 59
createEmitter<Events15>().on(String(1), () => {})
// @ts-expect-error 60
createEmitter<Events16>().emit('lastStop')
// @ts-expect-error 61
{ createEmitter<{ 1: [number, string | undefined, boolean, 'up' | 'down', boolean]; ports: [at: Date] }>().on(String(1), () => {}) }
// @ts-expect-error 62
createEmitter<Events17>().on(String(1), () => {})
// @ts-expect-error 63
{ createEmitter<{ fare: [number[], boolean, number, string | null, boolean, ...(number)[]]; 1: [at: Date] }>().on(String(1), () => {}) }
// case: 64
{ createEmitter<{ 0: [number[]]; 'on time': [at: Date] }>().on(0, (...args) => { type Check = Expect<Equal<typeof args, [number[]]>> }) }
// case: 65
{ createEmitter<{ [tag]: [number[], 'up' | 'down', (boolean)?]; été: [at: Date] }>().emit(tag, [1], 'up') }
// @ts-expect-error 66
{ (name: 0 | '_tag') => createEmitter<{ 0: [string | undefined, 'up' | 'down', (number)?]; _tag: [at: Date] }>().emit(name, undefined, 'up') }
// case: 67
{ createEmitter<{ été: [(number)?]; deck: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'été' | 'deck'>> }) }
// case: 68
{ createEmitter<{ deck: [(boolean)?]; 'a.b': [at: Date] }>().on('deck', (...args) => { type Check = Expect<Equal<typeof args, [(boolean)?]>> }) }
// case: 69
{ createEmitter<{ Id: []; x: [at: Date] }>().onAny((event) => { if (event.name === 'Id') { type Check = Expect<Equal<typeof event.args, []>> } }) }
// @ts-expect-error 70
createEmitter<Events18>().on('7', () => {})
// case: 71
{ createEmitter<{ name: [...(number)[]]; _tag: [at: Date] }>().on('name', (...args) => { type Check = Expect<Equal<typeof args, [...(number)[]]>> }) }
// @ts-expect-error 72
createEmitter<Events19>().on('fare')
// case: 73
{ createEmitter<{ 0: [boolean, string | null]; 'on time': [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 0 | 'on time'>> }) }
// case: 74
{ createEmitter<{ port: [string | null, boolean, 'up' | 'down']; 0: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'port' | 0>> }) }
// case: 75
{ createEmitter<{ [tag]: [boolean]; size: [at: Date] }>().on(tag, (...args) => { type Check = Expect<Equal<typeof args, [boolean]>> }) }
// @ts-expect-error 76
{ createEmitter<{ 'first-class': [string | undefined, number, number[]]; 'a.b': [at: Date] }>().on('first-class', (p0: string | undefined, p1: number, p2: [number]) => {}) }
// case: 77
{ createEmitter<{ [mark]: []; 1.5: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, typeof mark | 1.5>> }) }
// case: 78
{ createEmitter<{ Id: [number, (number[])?]; id: [at: Date] }>().onAny((event) => { if (event.name === 'Id') { type Check = Expect<Equal<typeof event.args, [number, (number[])?]>> } }) }
// case: 79
{ createEmitter<{ été: [...('up' | 'down')[]]; fare: [at: Date] }>().onAny((event) => { if (event.name === 'été') { type Check = Expect<Equal<typeof event.args, [...('up' | 'down')[]]>> } }) }
// @ts-expect-error 80
createEmitter<Events20>().on('first-class')
// case: 81
{ createEmitter<{ size: [number, 'up' | 'down', number, string | undefined, string | null, boolean, ...(string | null)[]]; lastStop: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'size' | 'lastStop'>> }) }
