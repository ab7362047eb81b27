// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5d73f448f2a4
import type { Equal, Expect } from '@type-challenges/utils'
import type { Invert } from './template'

interface Entry {}
interface Entry2 { name: '' }
interface Entry3 { 12: 0 | ''; 0: '' | 0 }
interface Entry4 { 0: 'toString'; 1: 'toString' }
interface Entry5 { length: 'valueOf' | unknown }
interface Entry6 { 0: 'fare'; 'a.b': 'fare'; length: 'fare' }
interface Entry7 { 0: 'toString' | 'deck'; constructor: 'port' }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry8 { seats: 0; toString: 0; readonly then: 0 }
interface Entry9 { id: 12 | 'fare'; then: 12; port: 'fare'; 12: 'fare' | 12 }
interface Entry10 { 12: 'name'; readonly 'a.b': 'then' | 'a.b' | null }
interface Entry11 { name: 'a.b'; 'first-class': 'a.b'; 12: 'id'; '': 'id' | 'a.b' }
interface Entry12 { length: 'lastStop' | typeof tag }
interface Entry13 { 'first-class': 'x'; length: 'on time' | 'x'; port: 'on time' | 'x' }
interface Entry14 { id: typeof mark; name: 'fare' | typeof mark }
interface Entry15 { name: 'constructor' | 0; 0: 0 | 'name'; 'on time': 'constructor' | 0; lastStop: 'name' }
interface Entry16 { length: 'lastStop' | 'first-class'; [tag]: 'id' | 'first-class' }
interface Entry17 { port: 'toString'; id: true; length: 'on time'; readonly lastStop: 'toString' | 'fare' }
interface Entry18 { toString: 'then'; id: 'then' | typeof tag; readonly [tag]: 'then'; length: 'then' | typeof tag }

type Case1 = Expect<Equal<Invert<{}>, {}>>
type Case2 = Expect<Equal<Invert<{ '': 0 }>, { 0: '' }>>
type Case3 = Expect<Equal<Invert<{ '': 1 }>, { 1: '' }>>
type Case4 = Expect<Equal<Invert<{ 0: 12 }>, { 12: 0 }>>
type Case5 = Expect<Equal<Invert<{ x: 'x' }>, { x: 'x' }>>
type Case6 = Expect<Equal<Invert<{ fare: 0 }>, { 0: 'fare' }>>
type Case7 = Expect<Equal<Invert<{ deck: 12 }>, { 12: 'deck' }>>
type Case8 = Expect<Equal<Invert<{ 12: 'name' }>, { name: 12 }>>
type Case9 = Expect<Equal<Invert<{ toString: '' }>, { '': 'toString' }>>
type Case10 = Expect<Equal<Invert<{ 0: 'a.b' | 'id' }>, { 'a.b': 0; id: 0 }>>
// @ts-expect-error 11
{ type Try = Invert<{ 1: 7n }> }
type Case12 = Expect<Equal<Invert<{ 1: 'port' | 'a.b' }>, { port: 1; 'a.b': 1 }>>
type Case13 = Expect<Equal<Invert<{ id: 'length' | '' }>, { '': 'id'; length: 'id' }>>
// @ts-expect-error 14
{ type Try = Invert<{ 0: null }> }
// @ts-expect-error 15
{ type Try = Invert<{ 12: true }> }
// @ts-expect-error 16
{ type Try = Invert<{ fare: 7n }> }
// @ts-expect-error 17
{ type Try = Invert<{ id: null }> }
type Case18 = Expect<Equal<Invert<{ lastStop: 1; fare: 1 }>, { 1: 'lastStop' | 'fare' }>>
type Case19 = Expect<Equal<Invert<Entry>, {}>>
// @ts-expect-error 20
{ type Try = Invert<{ 1: 1 | 7n }> }
// @ts-expect-error 21
{ type Try = Invert<{ x: unknown }> }
type Case22 = Expect<Equal<Invert<{ 'a.b': 'x' | 'on time' }>, { x: 'a.b'; 'on time': 'a.b' }>>
type Case23 = Expect<Equal<Invert<{ id: 'then'; '': 'then' }>, { then: 'id' | '' }>>
type Case24 = Expect<Equal<Invert<{ valueOf: 'constructor' }>, { constructor: 'valueOf' }>>
type Case25 = Expect<Equal<Invert<{ '': 'lastStop' | 'fare' }>, { fare: ''; lastStop: '' }>>
type Case26 = Expect<Equal<Invert<{ port: 'name' | 'length' }>, { length: 'port'; name: 'port' }>>
type Case27 = Expect<Equal<Invert<{ x: 'first-class'; 1: 12 }>, { 12: 1; 'first-class': 'x' }>>
// @ts-expect-error 28
{ type Try = Invert<{ '': string[] }> }
// @ts-expect-error 29
{ type Try = Invert<{ 0: { id: 7 } }> }
type Case30 = Expect<Equal<Invert<{ x: 12; length: 12; 0: 12 }>, { 12: 'x' | 'length' | 0 }>>
// @ts-expect-error 31
{ type Try = Invert<{ 1: 12; '': 7n }> }
type Case32 = Expect<Equal<Invert<{ 12: 'length'; id: 1; then: 1 }>, { 1: 'id' | 'then'; length: 12 }>>
type Case33 = Expect<Equal<Invert<{ fare: 'length'; id: 'length' }>, { length: 'fare' | 'id' }>>
type Case34 = Expect<Equal<Invert<{ lastStop: 12 | 'constructor' }>, { 12: 'lastStop'; constructor: 'lastStop' }>>
// @ts-expect-error 35
{ type Try = Invert<{ constructor: true }> }
type Case36 = Expect<Equal<Invert<{ 12: 1; 'on time': 1; 'a.b': 1 }>, { 1: 12 | 'on time' | 'a.b' }>>
type Case37 = Expect<Equal<Invert<{ id: 'toString'; 12: 'valueOf' }>, { toString: 'id'; valueOf: 12 }>>
type Case38 = Expect<Equal<Invert<{ seats: 'first-class' | 'deck' }>, { 'first-class': 'seats'; deck: 'seats' }>>
type Case39 = Expect<Equal<Invert<{ x: 'seats'; toString: 'seats' }>, { seats: 'x' | 'toString' }>>
// @ts-expect-error 40
{ type Try = Invert<{ valueOf: undefined }> }
type Case41 = Expect<Equal<Invert<Entry2>, { '': 'name' }>>
// @ts-expect-error 42
{ type Try = Invert<{ constructor: unknown }> }
// @ts-expect-error 43
{ type Try = Invert<{ seats: '' | 0 | null }> }
// @ts-expect-error 44
{ type Try = Invert<{ then: 12 | undefined }> }
type Case45 = Expect<Equal<Invert<{ 'a.b': 'deck' | 12; deck: 'deck' }>, { deck: 'a.b' | 'deck'; 12: 'a.b' }>>
// @ts-expect-error 46
{ type Try = Invert<{ 1: unknown; 12: 'a.b' }> }
// @ts-expect-error 47
{ type Try = Invert<{ valueOf: 'a.b' | true }> }
// @ts-expect-error 48
{ type Try = Invert<{ name: 'id' | { id: 7 } }> }
type Case49 = Expect<Equal<Invert<{ then: 'valueOf'; x: 'id'; '': 'id' }>, { valueOf: 'then'; id: 'x' | '' }>>
type Case50 = Expect<Equal<Readonly<Invert<{ readonly toString: 0 | 1 }>>, { readonly 1: 'toString'; readonly 0: 'toString' }>>
// @ts-expect-error 51
{ type Try = Invert<{ port: 'fare' | string[] }> }
// @ts-expect-error 52
{ type Try = Invert<{ toString: 'x' | boolean }> }
// @ts-expect-error 53
{ type Try = Invert<{ 'first-class': () => void }> }
type Case54 = Expect<Equal<Invert<{ length: 'deck'; 1: 'deck'; id: 'deck' }>, { deck: 'length' | 1 | 'id' }>>
// @ts-expect-error 55
{ type Try = Invert<{ valueOf: 'fare' | 0; x: 7n }> }
type Case56 = Expect<Equal<Invert<{ name: 'on time'; fare: 'a.b' | 'seats' }>, { 'a.b': 'fare'; seats: 'fare'; 'on time': 'name' }>>
type Case57 = Expect<Equal<Invert<{ 1: 'x'; toString: 'x'; fare: 'x' | 'name' }>, { x: 1 | 'toString' | 'fare'; name: 'fare' }>>
type Case58 = Expect<Equal<Invert<{ id: 'then' | 1; deck: 'a.b'; 1: 'a.b' | 1 }>, { then: 'id'; 'a.b': 'deck' | 1; 1: 'id' | 1 }>>
type Case59 = Expect<Equal<Invert<{ lastStop: 'deck'; id: 'x'; 0: 'x' | 'deck' }>, { x: 'id' | 0; deck: 'lastStop' | 0 }>>
// @ts-expect-error 60
{ type Try = Invert<{ name: 'then'; valueOf: string[] }> }
type Case61 = Expect<Equal<Invert<{ deck: 'fare' | ''; name: 'on time' | 'fare' }>, { fare: 'deck' | 'name'; '': 'deck'; 'on time': 'name' }>>
type Case62 = Expect<Equal<Invert<{ toString: 12; length: 1 | 12; 'on time': 12 }>, { 12: 'toString' | 'length' | 'on time'; 1: 'length' }>>
type Case63 = Expect<Equal<Invert<Entry3>, { '': 12 | 0; 0: 12 | 0 }>>
type Case64 = Expect<Equal<Invert<{ toString: 'first-class'; name: 'first-class' }>, { 'first-class': 'toString' | 'name' }>>
// @ts-expect-error 65
{ type Try = Invert<{ readonly 'a.b': 1; deck: string[] }> }
// @ts-expect-error 66
{ type Try = Invert<{ then: 'id' | 1 | true; 1: 1 | 'id' }> }
type Case67 = Expect<Equal<Invert<{ deck: 'then'; 12: 'lastStop'; then: 'lastStop' }>, { lastStop: 12 | 'then'; then: 'deck' }>>
type Case68 = Expect<Equal<Invert<{ fare: 'valueOf'; port: 'valueOf'; 1: 'valueOf' }>, { valueOf: 'fare' | 'port' | 1 }>>
type Case69 = Expect<Equal<Invert<{ then: 1; x: 1 | ''; port: 1 | ''; deck: '' | 1 }>, { '': 'x' | 'port' | 'deck'; 1: 'then' | 'x' | 'port' | 'deck' }>>
type Case70 = Expect<Equal<Invert<{ 'first-class': 'id'; '': 'id'; x: 'id'; 0: 'id' }>, { id: 'first-class' | '' | 'x' | 0 }>>
type Case71 = Expect<Equal<Invert<{ port: 'length'; 'first-class': 'id'; then: 'id' }>, { length: 'port'; id: 'first-class' | 'then' }>>
type Case72 = Expect<Equal<Invert<{ deck: 'name' | ''; 'on time': 'name' | 'lastStop' }>, { lastStop: 'on time'; '': 'deck'; name: 'deck' | 'on time' }>>
type Case73 = Expect<Equal<Invert<{ 'a.b': 0; valueOf: 'first-class'; 0: 'first-class' }>, { 0: 'a.b'; 'first-class': 'valueOf' | 0 }>>
type Case74 = Expect<Equal<Invert<{ 'first-class': 'lastStop'; 0: 'lastStop' | 'seats' }>, { seats: 0; lastStop: 'first-class' | 0 }>>
type Case75 = Expect<Equal<Invert<{ valueOf: '' | 'valueOf'; 'a.b': 'valueOf' | 'deck' }>, { valueOf: 'valueOf' | 'a.b'; '': 'valueOf'; deck: 'a.b' }>>
type Case76 = Expect<Equal<Invert<Entry4>, { toString: 0 | 1 }>>
type Case77 = Expect<Equal<Invert<{ length: 'a.b'; id: 'a.b'; lastStop: 'a.b'; 0: 'a.b' }>, { 'a.b': 'length' | 'id' | 'lastStop' | 0 }>>
// @ts-expect-error 78
{ type Try = Invert<{ lastStop: 7n; 'on time': 12 | 0; 'a.b': 0 }> }
// @ts-expect-error 79
{ type Try = Invert<{ readonly 'a.b': 'lastStop'; port: unknown }> }
// @ts-expect-error 80
{ type Try = Invert<{ port: 'a.b' | 'x'; id: string[]; seats: 'x' }> }
type Case81 = Expect<Equal<Readonly<Invert<{ readonly 'first-class': 'lastStop' | 'length' }>>, { readonly lastStop: 'first-class'; readonly length: 'first-class' }>>
// @ts-expect-error 82
{ type Try = Invert<{ deck: 'port'; toString: 'port' | 12; x: true }> }
type Case83 = Expect<Equal<Invert<{ 12: 'then' | 0; toString: 0 | 'x'; fare: 'x'; 1: 0 | 'x' }>, { 0: 12 | 'toString' | 1; x: 'toString' | 'fare' | 1; then: 12 }>>
// @ts-expect-error 84
{ type Try = Invert<{ 'on time': 'seats' | 1; x: null; '': 1 | 'deck' }> }
type Case85 = Expect<Equal<Readonly<Invert<{ readonly 'on time': 'x' | 'fare'; then: 'valueOf' }>>, { readonly fare: 'on time'; readonly valueOf: 'then'; readonly x: 'on time' }>>
// @ts-expect-error 86
{ type Try = Invert<{ deck: 'x'; then: 'x'; 'a.b': 'x' | 7n; port: 'x' }> }
type Case87 = Expect<Equal<Invert<{ x: 'on time'; name: 'on time'; 0: 'on time'; port: 'on time' }>, { 'on time': 'x' | 'name' | 0 | 'port' }>>
// @ts-expect-error 88
{ type Try = Invert<Entry5> }
// @ts-expect-error 89
{ type Try = Invert<{ toString: 'x'; valueOf: string[]; then: '' | 'id' }> }
type Case90 = Expect<Equal<Invert<Entry6>, { fare: 0 | 'a.b' | 'length' }>>
type Case91 = Expect<Equal<Invert<Entry7>, { toString: 0; deck: 0; port: 'constructor' }>>
type Case92 = Expect<Equal<Readonly<Invert<{ 'a.b': 'name'; readonly lastStop: 'port'; valueOf: 'name' }>>, { readonly name: 'a.b' | 'valueOf'; readonly port: 'lastStop' }>>
type Case93 = Expect<Equal<Invert<{ port: typeof tag; [tag]: typeof tag }>, { [tag]: 'port' | typeof tag }>>
// @ts-expect-error 94
{ type Try = Invert<{ readonly [mark]: boolean }> }
// @ts-expect-error 95
{ type Try = Invert<{ 12: 1; port: 0 | { id: 7 }; name: 1 | 0; readonly 1: 1 | 0 }> }
type Case96 = Expect<Equal<Readonly<Invert<Entry8>>, { readonly 0: 'seats' | 'toString' | 'then' }>>
// @ts-expect-error 97
{ type Try = Invert<{ '': '' | (() => void); lastStop: ''; length: '' | 'toString' }> }
type Case98 = Expect<Equal<Invert<{ then: 'name'; seats: 'name' | typeof tag }>, { [tag]: 'seats'; name: 'then' | 'seats' }>>
type Case99 = Expect<Equal<Invert<{ '': 'lastStop'; id: 'lastStop'; toString: 'lastStop'; lastStop: 'lastStop' }>, { lastStop: '' | 'id' | 'toString' | 'lastStop' }>>
type Case100 = Expect<Equal<Readonly<Invert<{ readonly 'a.b': 'length' | 'deck'; name: 'length'; valueOf: 'deck' }>>, { readonly deck: 'a.b' | 'valueOf'; readonly length: 'a.b' | 'name' }>>
type Case101 = Expect<Equal<Invert<{ deck: typeof mark | 'seats'; [mark]: 'seats' }>, { [mark]: 'deck'; seats: 'deck' | typeof mark }>>
type Case102 = Expect<Equal<Invert<Entry9>, { fare: 'id' | 'port' | 12; 12: 'id' | 'then' | 12 }>>
type Case103 = Expect<Equal<Invert<{ port: 'seats'; constructor: 'seats' | 'fare'; valueOf: 1 | 'fare'; name: 'fare' }>, { 1: 'valueOf'; seats: 'port' | 'constructor'; fare: 'constructor' | 'valueOf' | 'name' }>>
// @ts-expect-error 104
{ type Try = Invert<Entry10> }
type Case105 = Expect<Equal<Invert<Entry11>, { 'a.b': 'name' | 'first-class' | ''; id: 12 | '' }>>
// @ts-expect-error 106
{ type Try = Invert<{ 'on time': 'then'; lastStop: '' | 'then'; 0: '' | 'name'; port: undefined }> }
// @ts-expect-error 107
{ type Try = Invert<{ readonly lastStop: ''; then: 'first-class' | 'valueOf'; constructor: null }> }
type Case108 = Expect<Equal<Invert<Entry12>, { lastStop: 'length'; [tag]: 'length' }>>
type Case109 = Expect<Equal<Invert<{ seats: 'toString'; 'a.b': 'toString' | 'port'; '': 'toString' | 'port'; then: 'toString' }>, { port: 'a.b' | ''; toString: 'seats' | 'a.b' | '' | 'then' }>>
type Case110 = Expect<Equal<Invert<{ [tag]: 'valueOf'; valueOf: 'seats'; lastStop: 'valueOf' }>, { seats: 'valueOf'; valueOf: typeof tag | 'lastStop' }>>
type Case111 = Expect<Equal<Invert<Entry13>, { 'on time': 'length' | 'port'; x: 'first-class' | 'length' | 'port' }>>
// @ts-expect-error 112
{ type Try = Invert<{ [tag]: 'deck' | 'lastStop'; '': 'deck'; 1: 7n }> }
type Case113 = Expect<Equal<Readonly<Invert<{ readonly 1: 'port' | 'length'; fare: 'length'; constructor: 'length'; 12: 'length' }>>, { readonly length: 1 | 'fare' | 'constructor' | 12; readonly port: 1 }>>
type Case114 = Expect<Equal<Readonly<Invert<{ fare: 'on time' | 'id'; deck: 'constructor'; 0: 'id' | 'on time'; readonly '': 'id' }>>, { readonly 'on time': 'fare' | 0; readonly id: 'fare' | 0 | ''; readonly constructor: 'deck' }>>
type Case115 = Expect<Equal<Invert<Entry14>, { [mark]: 'id' | 'name'; fare: 'name' }>>
type Case116 = Expect<Equal<Readonly<Invert<{ name: typeof mark; readonly 1: typeof mark; 0: typeof mark }>>, { readonly [mark]: 'name' | 1 | 0 }>>
type Case117 = Expect<Equal<Invert<{ [tag]: 'deck'; 1: 'deck'; port: 'then' | 'deck'; x: 'then' | 'on time' }>, { then: 'port' | 'x'; 'on time': 'x'; deck: typeof tag | 1 | 'port' }>>
type Case118 = Expect<Equal<Invert<{ 12: 'port'; fare: 'port' | typeof mark; 'a.b': 'port'; constructor: 'x' }>, { port: 12 | 'fare' | 'a.b'; x: 'constructor'; [mark]: 'fare' }>>
type Case119 = Expect<Equal<Invert<Entry15>, { name: 0 | 'lastStop'; constructor: 'name' | 'on time'; 0: 'name' | 0 | 'on time' }>>
type Case120 = Expect<Equal<Readonly<Invert<{ 0: 'a.b' | ''; [tag]: 'a.b'; readonly seats: 'a.b' | 'constructor' }>>, { readonly constructor: 'seats'; readonly '': 0; readonly 'a.b': 0 | typeof tag | 'seats' }>>
type Case121 = Expect<Equal<Invert<{ 12: 1 | 'on time'; port: 'first-class' | 'on time'; seats: 'on time' | 'first-class'; 'first-class': 1 | 'on time' }>, { 1: 12 | 'first-class'; 'on time': 12 | 'port' | 'seats' | 'first-class'; 'first-class': 'port' | 'seats' }>>
// @ts-expect-error 122
{ type Try = Invert<{ toString: 'port' | 'seats'; x: 'port' | 'valueOf'; then: 'valueOf'; 0: 'seats' | 'valueOf' | (() => void) }> }
type Case123 = Expect<Equal<Invert<Entry16>, { lastStop: 'length'; 'first-class': 'length' | typeof tag; id: typeof tag }>>
// @ts-expect-error 124
{ type Try = Invert<Entry17> }
type Case125 = Expect<Equal<Invert<{ 'on time': 'constructor' | typeof tag; 0: typeof tag; 12: typeof tag | 'constructor'; x: typeof tag }>, { [tag]: 'on time' | 0 | 12 | 'x'; constructor: 'on time' | 12 }>>
// @ts-expect-error 126
{ type Try = Invert<{ toString: 7n; 'first-class': typeof tag | 'first-class'; readonly fare: 'on time' | 'first-class' }> }
type Case127 = Expect<Equal<Readonly<Invert<Entry18>>, { readonly then: 'toString' | 'id' | typeof tag | 'length'; readonly [tag]: 'id' | 'length' }>>
