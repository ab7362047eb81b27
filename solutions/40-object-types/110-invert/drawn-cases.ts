// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c1c862a06e93
import type { Equal, Expect } from '@type-challenges/utils'
import type { Invert } from './template'

interface Entry {}
interface Entry2 { x: 'seats' }
interface Entry3 { name: 'constructor' }
interface Entry4 { 12: 0 | ''; 0: '' | 0 }
declare const tag: unique symbol
interface Entry5 { 0: 'constructor'; name: 'constructor' }
interface Entry6 { 0: 'toString' | 'deck'; constructor: 'port' }
interface Entry7 { id: string[]; length: 1 | 'valueOf' }
interface Entry8 { lastStop: 'id' | 'lastStop'; 'a.b': 'lastStop' }
interface Entry9 { deck: 'a.b'; lastStop: 'a.b'; length: 'a.b'; 12: 'a.b' }
declare const mark: unique symbol
interface Entry10 { id: 12 | 'fare'; then: 12; port: 'fare'; 12: 'fare' | 12 }
interface Entry11 { id: 'first-class'; name: 'first-class' | 'then'; toString: 'then' | 'length' }
interface Entry12 { name: 'constructor' | 0; 0: 0 | 'name'; 'on time': 'constructor' | 0; lastStop: 'name' }
interface Entry13 { port: 'toString'; id: true; length: 'on time'; readonly lastStop: 'toString' | 'fare' }
interface Entry14 { toString: 'x'; deck: typeof mark; lastStop: typeof mark; [mark]: string[] }
interface Entry15 { toString: 'then'; id: 'then' | typeof tag; readonly [tag]: 'then'; length: 'then' | typeof tag }

type Case1 = Expect<Equal<Invert<{}>, {}>>
type Case2 = Expect<Equal<Invert<{ '': 0 }>, { 0: '' }>>
type Case3 = Expect<Equal<Invert<{ '': 1 }>, { 1: '' }>>
type Case4 = Expect<Equal<Invert<{ 0: 12 }>, { 12: 0 }>>
type Case5 = Expect<Equal<Invert<{ fare: 0 }>, { 0: 'fare' }>>
type Case6 = Expect<Equal<Invert<{ 12: 'name' }>, { name: 12 }>>
type Case7 = Expect<Equal<Invert<{ 'on time': 1 }>, { 1: 'on time' }>>
type Case8 = Expect<Equal<Invert<{ then: 'deck' }>, { deck: 'then' }>>
type Case9 = Expect<Equal<Invert<{ toString: '' }>, { '': 'toString' }>>
type Case10 = Expect<Equal<Invert<{ 0: 'a.b' | 'id' }>, { 'a.b': 0; id: 0 }>>
type Case11 = Expect<Equal<Invert<{ 'first-class': 1 }>, { 1: 'first-class' }>>
// @ts-expect-error 12
{ type Try = Invert<{ 1: 7n }> }
type Case13 = Expect<Equal<Invert<{ 1: 'port' | 'a.b' }>, { port: 1; 'a.b': 1 }>>
type Case14 = Expect<Equal<Invert<{ id: 'length' | '' }>, { '': 'id'; length: 'id' }>>
type Case15 = Expect<Equal<Invert<{ port: 'x'; 1: 'x' }>, { x: 'port' | 1 }>>
// @ts-expect-error 16
{ type Try = Invert<{ 0: null }> }
type Case17 = Expect<Equal<Invert<{ fare: 'valueOf' | 0 }>, { valueOf: 'fare'; 0: 'fare' }>>
// @ts-expect-error 18
{ type Try = Invert<{ 12: true }> }
// @ts-expect-error 19
{ type Try = Invert<{ fare: 7n }> }
// @ts-expect-error 20
{ type Try = Invert<{ id: null }> }
type Case21 = Expect<Equal<Invert<{ 12: ''; toString: '' }>, { '': 12 | 'toString' }>>
type Case22 = Expect<Equal<Invert<{ lastStop: 'toString' }>, { toString: 'lastStop' }>>
type Case23 = Expect<Equal<Invert<{ x: 0; 'a.b': 0; 0: 0 }>, { 0: 'x' | 'a.b' | 0 }>>
type Case24 = Expect<Equal<Invert<Entry>, {}>>
// @ts-expect-error 25
{ type Try = Invert<{ 1: 1 | 7n }> }
type Case26 = Expect<Equal<Invert<{ seats: 'length' | 'x' }>, { length: 'seats'; x: 'seats' }>>
// @ts-expect-error 27
{ type Try = Invert<{ x: unknown }> }
type Case28 = Expect<Equal<Invert<{ 'a.b': 'x' | 'on time' }>, { x: 'a.b'; 'on time': 'a.b' }>>
type Case29 = Expect<Equal<Invert<{ constructor: 12 | 'id' }>, { 12: 'constructor'; id: 'constructor' }>>
type Case30 = Expect<Equal<Invert<{ id: 'then'; '': 'then' }>, { then: 'id' | '' }>>
// @ts-expect-error 31
{ type Try = Invert<{ 12: boolean }> }
type Case32 = Expect<Equal<Invert<{ '': 'lastStop' | 'fare' }>, { fare: ''; lastStop: '' }>>
type Case33 = Expect<Equal<Invert<{ x: 'first-class'; 1: 12 }>, { 12: 1; 'first-class': 'x' }>>
// @ts-expect-error 34
{ type Try = Invert<{ '': string[] }> }
// @ts-expect-error 35
{ type Try = Invert<{ toString: 7n }> }
type Case36 = Expect<Equal<Invert<{ seats: 1; constructor: 1 }>, { 1: 'seats' | 'constructor' }>>
type Case37 = Expect<Equal<Invert<{ x: 12; length: 12; 0: 12 }>, { 12: 'x' | 'length' | 0 }>>
type Case38 = Expect<Equal<Invert<{ '': 'x'; id: 'x'; 12: 'x' }>, { x: '' | 'id' | 12 }>>
// @ts-expect-error 39
{ type Try = Invert<{ port: { id: 7 } }> }
type Case40 = Expect<Equal<Invert<{ valueOf: 'on time' | 'then' }>, { 'on time': 'valueOf'; then: 'valueOf' }>>
type Case41 = Expect<Equal<Invert<{ 12: 'length'; id: 1; then: 1 }>, { 1: 'id' | 'then'; length: 12 }>>
type Case42 = Expect<Equal<Invert<{ fare: 'length'; id: 'length' }>, { length: 'fare' | 'id' }>>
// @ts-expect-error 43
{ type Try = Invert<{ length: () => void }> }
// @ts-expect-error 44
{ type Try = Invert<{ valueOf: undefined }> }
type Case45 = Expect<Equal<Invert<{ length: 'first-class' | 'deck' }>, { deck: 'length'; 'first-class': 'length' }>>
type Case46 = Expect<Equal<Invert<{ 'on time': 'toString'; 12: 'id' }>, { toString: 'on time'; id: 12 }>>
// @ts-expect-error 47
{ type Try = Invert<{ 'a.b': 7n; 0: 'name' }> }
// @ts-expect-error 48
{ type Try = Invert<{ constructor: unknown }> }
// @ts-expect-error 49
{ type Try = Invert<{ seats: '' | 0 | null }> }
type Case50 = Expect<Equal<Invert<{ 'a.b': 'deck' | 12; deck: 'deck' }>, { deck: 'a.b' | 'deck'; 12: 'a.b' }>>
type Case51 = Expect<Equal<Invert<Entry2>, { seats: 'x' }>>
type Case52 = Expect<Equal<Invert<{ then: 'valueOf'; x: 'id'; '': 'id' }>, { valueOf: 'then'; id: 'x' | '' }>>
// @ts-expect-error 53
{ type Try = Invert<{ fare: 'x' | (() => void) }> }
// @ts-expect-error 54
{ type Try = Invert<{ length: 'fare' | boolean }> }
// @ts-expect-error 55
{ type Try = Invert<{ 'first-class': () => void }> }
// @ts-expect-error 56
{ type Try = Invert<{ valueOf: 'fare' | unknown }> }
type Case57 = Expect<Equal<Invert<{ lastStop: 0; then: 0; id: 'length' | 0 }>, { 0: 'lastStop' | 'then' | 'id'; length: 'id' }>>
type Case58 = Expect<Equal<Invert<{ name: 'on time'; fare: 'a.b' | 'seats' }>, { 'a.b': 'fare'; seats: 'fare'; 'on time': 'name' }>>
// @ts-expect-error 59
{ type Try = Invert<{ 'a.b': 'lastStop' | { id: 7 } }> }
type Case60 = Expect<Equal<Invert<{ 1: 'x'; toString: 'x'; fare: 'x' | 'name' }>, { x: 1 | 'toString' | 'fare'; name: 'fare' }>>
type Case61 = Expect<Equal<Invert<{ id: 'then' | 1; deck: 'a.b'; 1: 'a.b' | 1 }>, { then: 'id'; 'a.b': 'deck' | 1; 1: 'id' | 1 }>>
type Case62 = Expect<Equal<Invert<{ lastStop: 1; valueOf: 1; port: 'toString' }>, { 1: 'lastStop' | 'valueOf'; toString: 'port' }>>
type Case63 = Expect<Equal<Invert<{ length: 'lastStop'; 'on time': 'lastStop' }>, { lastStop: 'length' | 'on time' }>>
type Case64 = Expect<Equal<Invert<Entry3>, { constructor: 'name' }>>
type Case65 = Expect<Equal<Invert<{ lastStop: 'deck'; id: 'x'; 0: 'x' | 'deck' }>, { x: 'id' | 0; deck: 'lastStop' | 0 }>>
type Case66 = Expect<Equal<Invert<{ deck: 'fare' | ''; name: 'on time' | 'fare' }>, { fare: 'deck' | 'name'; '': 'deck'; 'on time': 'name' }>>
type Case67 = Expect<Equal<Invert<Entry4>, { '': 12 | 0; 0: 12 | 0 }>>
// @ts-expect-error 68
{ type Try = Invert<{ id: 'constructor'; 12: () => void }> }
// @ts-expect-error 69
{ type Try = Invert<{ valueOf: 12; deck: 12 | undefined }> }
// @ts-expect-error 70
{ type Try = Invert<{ x: 0 | string[]; 0: 'constructor' }> }
// @ts-expect-error 71
{ type Try = Invert<{ then: 'id' | 1 | true; 1: 1 | 'id' }> }
type Case72 = Expect<Equal<Invert<{ deck: 'then'; 12: 'lastStop'; then: 'lastStop' }>, { lastStop: 12 | 'then'; then: 'deck' }>>
type Case73 = Expect<Equal<Invert<{ fare: 'valueOf'; port: 'valueOf'; 1: 'valueOf' }>, { valueOf: 'fare' | 'port' | 1 }>>
type Case74 = Expect<Equal<Invert<{ then: 1; x: 1 | ''; port: 1 | ''; deck: '' | 1 }>, { '': 'x' | 'port' | 'deck'; 1: 'then' | 'x' | 'port' | 'deck' }>>
type Case75 = Expect<Equal<Invert<{ 'first-class': 'id'; '': 'id'; x: 'id'; 0: 'id' }>, { id: 'first-class' | '' | 'x' | 0 }>>
type Case76 = Expect<Equal<Invert<{ port: 'length'; 'first-class': 'id'; then: 'id' }>, { length: 'port'; id: 'first-class' | 'then' }>>
type Case77 = Expect<Equal<Invert<{ 'first-class': 'lastStop'; 0: 'lastStop' | 'seats' }>, { seats: 0; lastStop: 'first-class' | 0 }>>
type Case78 = Expect<Equal<Invert<{ valueOf: '' | 'valueOf'; 'a.b': 'valueOf' | 'deck' }>, { valueOf: 'valueOf' | 'a.b'; '': 'valueOf'; deck: 'a.b' }>>
type Case79 = Expect<Equal<Readonly<Invert<{ seats: 'fare'; readonly 0: 'fare'; 1: 'fare' }>>, { readonly fare: 'seats' | 0 | 1 }>>
// @ts-expect-error 80
{ type Try = Invert<{ port: 'a.b' | 'x'; id: string[]; seats: 'x' }> }
// @ts-expect-error 81
{ type Try = Invert<{ [tag]: true }> }
// @ts-expect-error 82
{ type Try = Invert<{ lastStop: null; readonly fare: 'constructor' }> }
type Case83 = Expect<Equal<Invert<{ 12: 'then' | 0; toString: 0 | 'x'; fare: 'x'; 1: 0 | 'x' }>, { 0: 12 | 'toString' | 1; x: 'toString' | 'fare' | 1; then: 12 }>>
// @ts-expect-error 84
{ type Try = Invert<{ 'on time': 'seats' | 1; x: null; '': 1 | 'deck' }> }
type Case85 = Expect<Equal<Invert<Entry5>, { constructor: 0 | 'name' }>>
type Case86 = Expect<Equal<Invert<{ x: 'on time'; name: 'on time'; 0: 'on time'; port: 'on time' }>, { 'on time': 'x' | 'name' | 0 | 'port' }>>
// @ts-expect-error 87
{ type Try = Invert<{ 1: undefined; 0: 'a.b' | ''; toString: ''; 12: '' }> }
type Case88 = Expect<Equal<Invert<{ '': 'name'; toString: 'length'; 'a.b': 'length' | 1; seats: 1 }>, { 1: 'a.b' | 'seats'; name: ''; length: 'toString' | 'a.b' }>>
type Case89 = Expect<Equal<Invert<{ port: 'id'; fare: 'id'; then: 'valueOf' | 'id'; lastStop: 'id' }>, { id: 'port' | 'fare' | 'then' | 'lastStop'; valueOf: 'then' }>>
// @ts-expect-error 90
{ type Try = Invert<{ 'a.b': 'toString'; deck: '' | 'toString'; port: true }> }
// @ts-expect-error 91
{ type Try = Invert<{ readonly 12: 'seats'; readonly constructor: string[] }> }
type Case92 = Expect<Equal<Invert<Entry6>, { toString: 0; deck: 0; port: 'constructor' }>>
type Case93 = Expect<Equal<Readonly<Invert<{ readonly length: 'a.b' | ''; deck: ''; 'first-class': '' }>>, { readonly 'a.b': 'length'; readonly '': 'length' | 'deck' | 'first-class' }>>
type Case94 = Expect<Equal<Readonly<Invert<{ 'a.b': 'name'; readonly lastStop: 'port'; valueOf: 'name' }>>, { readonly name: 'a.b' | 'valueOf'; readonly port: 'lastStop' }>>
// @ts-expect-error 95
{ type Try = Invert<Entry7> }
type Case96 = Expect<Equal<Invert<Entry8>, { id: 'lastStop'; lastStop: 'lastStop' | 'a.b' }>>
// @ts-expect-error 97
{ type Try = Invert<{ 12: 1; port: 0 | { id: 7 }; name: 1 | 0; readonly 1: 1 | 0 }> }
// @ts-expect-error 98
{ type Try = Invert<{ toString: 'port'; 0: 'port' | 'name'; constructor: { id: 7 } }> }
type Case99 = Expect<Equal<Readonly<Invert<{ readonly valueOf: 'constructor'; deck: 'valueOf'; length: 'a.b' }>>, { readonly 'a.b': 'length'; readonly valueOf: 'deck'; readonly constructor: 'valueOf' }>>
type Case100 = Expect<Equal<Invert<{ 'first-class': typeof tag; seats: 'fare' }>, { [tag]: 'first-class'; fare: 'seats' }>>
type Case101 = Expect<Equal<Invert<{ then: 'name'; seats: 'name' | typeof tag }>, { [tag]: 'seats'; name: 'then' | 'seats' }>>
type Case102 = Expect<Equal<Invert<Entry9>, { 'a.b': 'deck' | 'lastStop' | 'length' | 12 }>>
// @ts-expect-error 103
{ type Try = Invert<{ readonly 'first-class': 'valueOf'; port: 'then'; lastStop: boolean }> }
type Case104 = Expect<Equal<Invert<{ then: 'seats' | 12; 12: 'seats'; valueOf: 12 | 'seats'; toString: 12 | 'seats' }>, { 12: 'then' | 'valueOf' | 'toString'; seats: 'then' | 12 | 'valueOf' | 'toString' }>>
type Case105 = Expect<Equal<Invert<{ deck: typeof mark | 'seats'; [mark]: 'seats' }>, { [mark]: 'deck'; seats: 'deck' | typeof mark }>>
type Case106 = Expect<Equal<Invert<Entry10>, { fare: 'id' | 'port' | 12; 12: 'id' | 'then' | 12 }>>
type Case107 = Expect<Equal<Readonly<Invert<{ 1: typeof tag; readonly x: typeof tag }>>, { readonly [tag]: 1 | 'x' }>>
// @ts-expect-error 108
{ type Try = Invert<{ 'on time': 'then'; lastStop: '' | 'then'; 0: '' | 'name'; port: undefined }> }
// @ts-expect-error 109
{ type Try = Invert<{ readonly lastStop: ''; then: 'first-class' | 'valueOf'; constructor: null }> }
type Case110 = Expect<Equal<Invert<{ constructor: 0 | 'seats'; port: 0; [tag]: 'seats' | 0 }>, { 0: 'constructor' | 'port' | typeof tag; seats: 'constructor' | typeof tag }>>
type Case111 = Expect<Equal<Invert<{ seats: 'toString'; 'a.b': 'toString' | 'port'; '': 'toString' | 'port'; then: 'toString' }>, { port: 'a.b' | ''; toString: 'seats' | 'a.b' | '' | 'then' }>>
// @ts-expect-error 112
{ type Try = Invert<{ [tag]: 'deck' | 'lastStop'; '': 'deck'; 1: 7n }> }
type Case113 = Expect<Equal<Readonly<Invert<{ readonly 1: 'port' | 'length'; fare: 'length'; constructor: 'length'; 12: 'length' }>>, { readonly length: 1 | 'fare' | 'constructor' | 12; readonly port: 1 }>>
type Case114 = Expect<Equal<Readonly<Invert<{ fare: 'on time' | 'id'; deck: 'constructor'; 0: 'id' | 'on time'; readonly '': 'id' }>>, { readonly 'on time': 'fare' | 0; readonly id: 'fare' | 0 | ''; readonly constructor: 'deck' }>>
// @ts-expect-error 115
{ type Try = Invert<{ [mark]: 'id'; 'first-class': 'x' | 'id'; seats: 7n }> }
type Case116 = Expect<Equal<Invert<Entry11>, { 'first-class': 'id' | 'name'; then: 'name' | 'toString'; length: 'toString' }>>
type Case117 = Expect<Equal<Invert<{ toString: ''; length: 'a.b' | typeof mark; port: '' | typeof mark }>, { '': 'toString' | 'port'; [mark]: 'length' | 'port'; 'a.b': 'length' }>>
type Case118 = Expect<Equal<Readonly<Invert<{ name: typeof mark; readonly 1: typeof mark; 0: typeof mark }>>, { readonly [mark]: 'name' | 1 | 0 }>>
type Case119 = Expect<Equal<Invert<{ [tag]: 'deck'; 1: 'deck'; port: 'then' | 'deck'; x: 'then' | 'on time' }>, { then: 'port' | 'x'; 'on time': 'x'; deck: typeof tag | 1 | 'port' }>>
type Case120 = Expect<Equal<Invert<{ 12: 'port'; fare: 'port' | typeof mark; 'a.b': 'port'; constructor: 'x' }>, { port: 12 | 'fare' | 'a.b'; x: 'constructor'; [mark]: 'fare' }>>
type Case121 = Expect<Equal<Invert<Entry12>, { name: 0 | 'lastStop'; constructor: 'name' | 'on time'; 0: 'name' | 0 | 'on time' }>>
type Case122 = Expect<Equal<Invert<{ 'a.b': 'first-class'; name: 'first-class'; 1: 'first-class'; [tag]: 'first-class' }>, { 'first-class': 'a.b' | 'name' | 1 | typeof tag }>>
// @ts-expect-error 123
{ type Try = Invert<Entry13> }
type Case124 = Expect<Equal<Invert<{ 'on time': 'constructor' | typeof tag; 0: typeof tag; 12: typeof tag | 'constructor'; x: typeof tag }>, { [tag]: 'on time' | 0 | 12 | 'x'; constructor: 'on time' | 12 }>>
// @ts-expect-error 125
{ type Try = Invert<Entry14> }
type Case126 = Expect<Equal<Readonly<Invert<Entry15>>, { readonly then: 'toString' | 'id' | typeof tag | 'length'; readonly [tag]: 'id' | 'length' }>>
