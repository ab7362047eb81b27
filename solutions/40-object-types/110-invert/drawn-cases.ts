// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. faea4122371b
import type { Equal, Expect } from '@type-challenges/utils'
import type { Invert } from './template'

interface Entry {}
interface Entry2 { x: 'seats' | '' }
interface Entry3 { id: 'on time' | 12 }
interface Entry4 { 0: 'toString'; 1: 'toString' }
interface Entry5 { 'on time': 'x' | string[] }
declare const tag: unique symbol
interface Entry6 { valueOf: 'a.b'; 'a.b': 0; seats: 'a.b' }
interface Entry7 { 0: 'fare'; 'a.b': 'fare'; length: 'fare' }
interface Entry8 { 0: 'toString' | 'deck'; constructor: 'port' }
declare const mark: unique symbol
interface Entry9 { readonly toString: 'a.b'; then: 'a.b' }
interface Entry10 { 'first-class': 'length'; constructor: 'a.b' | 'x' }
interface Entry11 { id: typeof mark; name: 'fare' | typeof mark }
interface Entry12 { length: 'lastStop' | 'first-class'; [tag]: 'id' | 'first-class' }
interface Entry13 { name: 'lastStop' | 'port'; readonly 'a.b': 'port'; readonly port: 'port'; readonly 12: 'lastStop' }
interface Entry14 { toString: 'then'; id: 'then' | typeof tag; readonly [tag]: 'then'; length: 'then' | typeof tag }

type Case1 = Expect<Equal<Invert<{}>, {}>>
type Case2 = Expect<Equal<Invert<{ '': 0 }>, { 0: '' }>>
type Case3 = Expect<Equal<Invert<{ fare: 0 }>, { 0: 'fare' }>>
type Case4 = Expect<Equal<Invert<{ 12: 'a.b' }>, { 'a.b': 12 }>>
type Case5 = Expect<Equal<Invert<{ 0: 1 | 'x' }>, { x: 0; 1: 0 }>>
type Case6 = Expect<Equal<Invert<{ port: '' | 0 }>, { '': 'port'; 0: 'port' }>>
type Case7 = Expect<Equal<Invert<{ toString: '' }>, { '': 'toString' }>>
type Case8 = Expect<Equal<Invert<{ seats: 'then' }>, { then: 'seats' }>>
type Case9 = Expect<Equal<Invert<{ lastStop: 'name' }>, { name: 'lastStop' }>>
type Case10 = Expect<Equal<Invert<{ 1: 'port' | 'a.b' }>, { port: 1; 'a.b': 1 }>>
type Case11 = Expect<Equal<Invert<{ fare: 'deck' | 12 }>, { 12: 'fare'; deck: 'fare' }>>
type Case12 = Expect<Equal<Invert<{ name: 'constructor' }>, { constructor: 'name' }>>
// @ts-expect-error 13
{ type Try = Invert<{ id: null }> }
type Case14 = Expect<Equal<Invert<{ 12: ''; toString: '' }>, { '': 12 | 'toString' }>>
type Case15 = Expect<Equal<Invert<Entry>, {}>>
// @ts-expect-error 16
{ type Try = Invert<{ 1: 1 | 7n }> }
// @ts-expect-error 17
{ type Try = Invert<{ fare: true }> }
type Case18 = Expect<Equal<Invert<{ 'a.b': 'x' | 'on time' }>, { x: 'a.b'; 'on time': 'a.b' }>>
type Case19 = Expect<Equal<Invert<{ constructor: 12 | 'id' }>, { 12: 'constructor'; id: 'constructor' }>>
// @ts-expect-error 20
{ type Try = Invert<{ 12: boolean }> }
type Case21 = Expect<Equal<Invert<{ '': 'lastStop' | 'fare' }>, { fare: ''; lastStop: '' }>>
type Case22 = Expect<Equal<Invert<{ lastStop: 12; seats: 12 }>, { 12: 'lastStop' | 'seats' }>>
type Case23 = Expect<Equal<Invert<{ 12: 'length' | 'valueOf' }>, { length: 12; valueOf: 12 }>>
// @ts-expect-error 24
{ type Try = Invert<{ 1: 12; '': 7n }> }
type Case25 = Expect<Equal<Invert<{ '': 'x'; id: 'x'; 12: 'x' }>, { x: '' | 'id' | 12 }>>
type Case26 = Expect<Equal<Invert<{ valueOf: 'id'; 1: 'seats' }>, { id: 'valueOf'; seats: 1 }>>
// @ts-expect-error 27
{ type Try = Invert<{ 0: 'fare' | true }> }
// @ts-expect-error 28
{ type Try = Invert<{ name: () => void }> }
type Case29 = Expect<Equal<Invert<{ 12: 1; 'on time': 1; 'a.b': 1 }>, { 1: 12 | 'on time' | 'a.b' }>>
type Case30 = Expect<Equal<Invert<{ deck: 1; x: 'length' | 'then' }>, { then: 'x'; 1: 'deck'; length: 'x' }>>
// @ts-expect-error 31
{ type Try = Invert<{ length: () => void }> }
// @ts-expect-error 32
{ type Try = Invert<{ valueOf: undefined }> }
type Case33 = Expect<Equal<Invert<{ length: 'first-class' | 'deck' }>, { deck: 'length'; 'first-class': 'length' }>>
type Case34 = Expect<Equal<Readonly<Invert<{ 1: 0; readonly 12: 0 }>>, { readonly 0: 1 | 12 }>>
// @ts-expect-error 35
{ type Try = Invert<{ fare: 'port' | null }> }
// @ts-expect-error 36
{ type Try = Invert<{ 'on time': { id: 7 } }> }
// @ts-expect-error 37
{ type Try = Invert<{ then: 12 | undefined }> }
// @ts-expect-error 38
{ type Try = Invert<{ 1: unknown; 12: 'a.b' }> }
// @ts-expect-error 39
{ type Try = Invert<{ 12: 'length' | boolean }> }
type Case40 = Expect<Equal<Invert<{ 'on time': '' | 1; x: 'constructor' }>, { '': 'on time'; constructor: 'x'; 1: 'on time' }>>
type Case41 = Expect<Equal<Invert<{ length: 12; x: 12; then: 12; '': 12 }>, { 12: 'length' | 'x' | 'then' | '' }>>
type Case42 = Expect<Equal<Invert<{ 0: 'lastStop'; 'on time': 'lastStop' }>, { lastStop: 0 | 'on time' }>>
type Case43 = Expect<Equal<Invert<{ constructor: '' | 'port'; 12: 'then' }>, { then: 12; port: 'constructor'; '': 'constructor' }>>
type Case44 = Expect<Equal<Invert<{ id: 'port'; '': 'port'; deck: 'port' }>, { port: 'id' | '' | 'deck' }>>
type Case45 = Expect<Equal<Invert<{ length: 'deck'; 1: 'deck'; id: 'deck' }>, { deck: 'length' | 1 | 'id' }>>
type Case46 = Expect<Equal<Invert<Entry2>, { seats: 'x'; '': 'x' }>>
// @ts-expect-error 47
{ type Try = Invert<{ valueOf: 'fare' | 0; x: 7n }> }
type Case48 = Expect<Equal<Invert<{ fare: 'first-class'; 12: 'constructor' }>, { constructor: 12; 'first-class': 'fare' }>>
type Case49 = Expect<Equal<Invert<{ lastStop: 0; then: 0; id: 'length' | 0 }>, { 0: 'lastStop' | 'then' | 'id'; length: 'id' }>>
type Case50 = Expect<Equal<Invert<{ name: 'on time'; fare: 'a.b' | 'seats' }>, { 'a.b': 'fare'; seats: 'fare'; 'on time': 'name' }>>
// @ts-expect-error 51
{ type Try = Invert<{ 'a.b': 'lastStop' | unknown }> }
// @ts-expect-error 52
{ type Try = Invert<{ 12: 'port' | 1; seats: null }> }
type Case53 = Expect<Equal<Invert<{ lastStop: 'port'; deck: 'seats' | 'port' }>, { seats: 'deck'; port: 'lastStop' | 'deck' }>>
type Case54 = Expect<Equal<Invert<Entry3>, { 'on time': 'id'; 12: 'id' }>>
type Case55 = Expect<Equal<Invert<{ 1: 'x'; toString: 'x'; fare: 'x' | 'name' }>, { x: 1 | 'toString' | 'fare'; name: 'fare' }>>
type Case56 = Expect<Equal<Invert<{ id: 'then' | 1; deck: 'a.b'; 1: 'a.b' | 1 }>, { then: 'id'; 'a.b': 'deck' | 1; 1: 'id' | 1 }>>
type Case57 = Expect<Equal<Invert<{ lastStop: 1; valueOf: 1; port: 'toString' }>, { 1: 'lastStop' | 'valueOf'; toString: 'port' }>>
// @ts-expect-error 58
{ type Try = Invert<{ name: 'then'; valueOf: string[] }> }
// @ts-expect-error 59
{ type Try = Invert<{ toString: { id: 7 }; length: '' }> }
type Case60 = Expect<Equal<Invert<{ deck: 'fare' | ''; name: 'on time' | 'fare' }>, { fare: 'deck' | 'name'; '': 'deck'; 'on time': 'name' }>>
type Case61 = Expect<Equal<Invert<{ toString: 12; length: 1 | 12; 'on time': 12 }>, { 12: 'toString' | 'length' | 'on time'; 1: 'length' }>>
// @ts-expect-error 62
{ type Try = Invert<{ id: 'constructor'; 12: () => void }> }
// @ts-expect-error 63
{ type Try = Invert<{ readonly 'a.b': 1; deck: string[] }> }
type Case64 = Expect<Equal<Invert<{ fare: 'valueOf'; port: 'valueOf'; 1: 'valueOf' }>, { valueOf: 'fare' | 'port' | 1 }>>
type Case65 = Expect<Equal<Invert<{ port: 'length' | 'then'; lastStop: 'then' | 12 }>, { 12: 'lastStop'; length: 'port'; then: 'port' | 'lastStop' }>>
type Case66 = Expect<Equal<Invert<{ port: 'name'; fare: 'name' | 'then'; 0: 'then' }>, { name: 'port' | 'fare'; then: 'fare' | 0 }>>
type Case67 = Expect<Equal<Invert<{ 'first-class': 'id'; '': 'id'; x: 'id'; 0: 'id' }>, { id: 'first-class' | '' | 'x' | 0 }>>
type Case68 = Expect<Equal<Invert<{ port: 'length'; 'first-class': 'id'; then: 'id' }>, { length: 'port'; id: 'first-class' | 'then' }>>
type Case69 = Expect<Equal<Invert<Entry4>, { toString: 0 | 1 }>>
// @ts-expect-error 70
{ type Try = Invert<{ 'on time': 'constructor' | 7n; then: '' }> }
// @ts-expect-error 71
{ type Try = Invert<{ lastStop: 7n; 'on time': 12 | 0; 'a.b': 0 }> }
type Case72 = Expect<Equal<Invert<{ 12: 'name' | ''; port: '' | 'name'; 'on time': 'name' }>, { '': 12 | 'port'; name: 12 | 'port' | 'on time' }>>
// @ts-expect-error 73
{ type Try = Invert<{ port: 'a.b' | 'x'; id: string[]; seats: 'x' }> }
type Case74 = Expect<Equal<Invert<{ 0: 'length'; id: 'length'; name: 'length'; '': 'length' }>, { length: 0 | 'id' | 'name' | '' }>>
// @ts-expect-error 75
{ type Try = Invert<{ lastStop: null; readonly fare: 'constructor' }> }
// @ts-expect-error 76
{ type Try = Invert<{ toString: boolean; 12: 1; name: 1 | 'valueOf' }> }
// @ts-expect-error 77
{ type Try = Invert<Entry5> }
// @ts-expect-error 78
{ type Try = Invert<{ 'on time': 'seats' | 1; x: null; '': 1 | 'deck' }> }
type Case79 = Expect<Equal<Invert<{ x: 'constructor' | 'toString'; deck: 'name' | 'constructor' }>, { toString: 'x'; constructor: 'x' | 'deck'; name: 'deck' }>>
type Case80 = Expect<Equal<Readonly<Invert<{ readonly 'on time': 'x' | 'fare'; then: 'valueOf' }>>, { readonly fare: 'on time'; readonly valueOf: 'then'; readonly x: 'on time' }>>
// @ts-expect-error 81
{ type Try = Invert<{ [tag]: string[] }> }
type Case82 = Expect<Equal<Invert<{ x: 'on time'; name: 'on time'; 0: 'on time'; port: 'on time' }>, { 'on time': 'x' | 'name' | 0 | 'port' }>>
type Case83 = Expect<Equal<Invert<Entry6>, { 'a.b': 'valueOf' | 'seats'; 0: 'a.b' }>>
type Case84 = Expect<Equal<Invert<{ '': 'name'; toString: 'length'; 'a.b': 'length' | 1; seats: 1 }>, { 1: 'a.b' | 'seats'; name: ''; length: 'toString' | 'a.b' }>>
type Case85 = Expect<Equal<Invert<{ then: 'toString' | typeof tag }>, { [tag]: 'then'; toString: 'then' }>>
type Case86 = Expect<Equal<Invert<Entry7>, { fare: 0 | 'a.b' | 'length' }>>
// @ts-expect-error 87
{ type Try = Invert<{ 'a.b': 'toString'; deck: '' | 'toString'; port: true }> }
type Case88 = Expect<Equal<Invert<{ 'a.b': 'length' | 'lastStop'; constructor: 'length' | 12; 12: 12 }>, { length: 'a.b' | 'constructor'; 12: 'constructor' | 12; lastStop: 'a.b' }>>
type Case89 = Expect<Equal<Invert<Entry8>, { toString: 0; deck: 0; port: 'constructor' }>>
type Case90 = Expect<Equal<Readonly<Invert<{ readonly [mark]: 'seats' }>>, { readonly seats: typeof mark }>>
type Case91 = Expect<Equal<Readonly<Invert<Entry9>>, { readonly 'a.b': 'toString' | 'then' }>>
// @ts-expect-error 92
{ type Try = Invert<{ 12: 1; port: 0 | { id: 7 }; name: 1 | 0; readonly 1: 1 | 0 }> }
type Case93 = Expect<Equal<Invert<{ [mark]: typeof mark; 12: typeof mark }>, { [mark]: typeof mark | 12 }>>
type Case94 = Expect<Equal<Invert<Entry10>, { 'a.b': 'constructor'; x: 'constructor'; length: 'first-class' }>>
// @ts-expect-error 95
{ type Try = Invert<{ '': '' | (() => void); lastStop: ''; length: '' | 'toString' }> }
// @ts-expect-error 96
{ type Try = Invert<{ 1: unknown; readonly length: 'id'; x: 'id' | ''; deck: '' | 'id' }> }
type Case97 = Expect<Equal<Readonly<Invert<{ readonly 'a.b': 'length' | 'deck'; name: 'length'; valueOf: 'deck' }>>, { readonly deck: 'a.b' | 'valueOf'; readonly length: 'a.b' | 'name' }>>
// @ts-expect-error 98
{ type Try = Invert<{ readonly 'first-class': 'valueOf'; port: 'then'; lastStop: boolean }> }
type Case99 = Expect<Equal<Invert<{ then: 'seats' | 12; 12: 'seats'; valueOf: 12 | 'seats'; toString: 12 | 'seats' }>, { 12: 'then' | 'valueOf' | 'toString'; seats: 'then' | 12 | 'valueOf' | 'toString' }>>
type Case100 = Expect<Equal<Invert<{ port: 'seats'; constructor: 'seats' | 'fare'; valueOf: 1 | 'fare'; name: 'fare' }>, { 1: 'valueOf'; seats: 'port' | 'constructor'; fare: 'constructor' | 'valueOf' | 'name' }>>
type Case101 = Expect<Equal<Invert<{ constructor: 'id' | ''; 12: '' | 'valueOf'; '': '' | 'valueOf'; 'first-class': 'id' }>, { '': 'constructor' | 12 | ''; id: 'constructor' | 'first-class'; valueOf: 12 | '' }>>
type Case102 = Expect<Equal<Invert<{ x: 1; id: typeof tag | 1; constructor: 1 | typeof tag }>, { 1: 'x' | 'id' | 'constructor'; [tag]: 'id' | 'constructor' }>>
type Case103 = Expect<Equal<Invert<{ then: 'valueOf' | 'toString'; x: 'toString'; fare: 'toString'; 'first-class': 'toString' }>, { valueOf: 'then'; toString: 'then' | 'x' | 'fare' | 'first-class' }>>
type Case104 = Expect<Equal<Invert<{ [tag]: 'valueOf'; valueOf: 'seats'; lastStop: 'valueOf' }>, { seats: 'valueOf'; valueOf: typeof tag | 'lastStop' }>>
// @ts-expect-error 105
{ type Try = Invert<{ [tag]: 'deck' | 'lastStop'; '': 'deck'; 1: 7n }> }
type Case106 = Expect<Equal<Readonly<Invert<{ fare: 'on time' | 'id'; deck: 'constructor'; 0: 'id' | 'on time'; readonly '': 'id' }>>, { readonly 'on time': 'fare' | 0; readonly id: 'fare' | 0 | ''; readonly constructor: 'deck' }>>
// @ts-expect-error 107
{ type Try = Invert<{ [mark]: 'id'; 'first-class': 'x' | 'id'; seats: 7n }> }
type Case108 = Expect<Equal<Invert<Entry11>, { [mark]: 'id' | 'name'; fare: 'name' }>>
type Case109 = Expect<Equal<Invert<{ x: 'name' | typeof mark; '': typeof mark; 1: 'x'; deck: typeof mark }>, { x: 1; name: 'x'; [mark]: 'x' | '' | 'deck' }>>
type Case110 = Expect<Equal<Invert<{ '': typeof tag; seats: typeof tag; length: typeof tag; 0: typeof tag }>, { [tag]: '' | 'seats' | 'length' | 0 }>>
type Case111 = Expect<Equal<Invert<{ 'a.b': 0; lastStop: typeof mark | 'a.b'; toString: 0 | 'a.b'; fare: 0 }>, { 'a.b': 'lastStop' | 'toString'; [mark]: 'lastStop'; 0: 'a.b' | 'toString' | 'fare' }>>
type Case112 = Expect<Equal<Invert<{ [tag]: 'deck'; 1: 'deck'; port: 'then' | 'deck'; x: 'then' | 'on time' }>, { then: 'port' | 'x'; 'on time': 'x'; deck: typeof tag | 1 | 'port' }>>
type Case113 = Expect<Equal<Readonly<Invert<{ 0: 'a.b' | ''; [tag]: 'a.b'; readonly seats: 'a.b' | 'constructor' }>>, { readonly constructor: 'seats'; readonly '': 0; readonly 'a.b': 0 | typeof tag | 'seats' }>>
type Case114 = Expect<Equal<Invert<{ deck: 'port' | 'x'; id: 'length' | 'x'; '': 'length'; [mark]: 'x' | 'length' }>, { length: 'id' | '' | typeof mark; port: 'deck'; x: 'deck' | 'id' | typeof mark }>>
// @ts-expect-error 115
{ type Try = Invert<{ toString: 'port' | 'seats'; x: 'port' | 'valueOf'; then: 'valueOf'; 0: 'seats' | 'valueOf' | (() => void) }> }
type Case116 = Expect<Equal<Readonly<Invert<{ valueOf: 1; readonly length: 1 | 'first-class'; readonly seats: 1 | 'first-class'; 'a.b': 1 | 'first-class' }>>, { readonly 'first-class': 'length' | 'seats' | 'a.b'; readonly 1: 'valueOf' | 'length' | 'seats' | 'a.b' }>>
type Case117 = Expect<Equal<Invert<{ seats: typeof tag; 'first-class': typeof tag | 'length'; name: typeof tag; 1: 'fare' }>, { [tag]: 'seats' | 'first-class' | 'name'; length: 'first-class'; fare: 1 }>>
// @ts-expect-error 118
{ type Try = Invert<{ 0: 'valueOf' | 'on time'; lastStop: 'on time' | 'toString'; readonly constructor: 'toString'; 1: undefined }> }
type Case119 = Expect<Equal<Invert<Entry12>, { lastStop: 'length'; 'first-class': 'length' | typeof tag; id: typeof tag }>>
type Case120 = Expect<Equal<Readonly<Invert<Entry13>>, { readonly lastStop: 'name' | 12; readonly port: 'name' | 'a.b' | 'port' }>>
type Case121 = Expect<Equal<Readonly<Invert<Entry14>>, { readonly then: 'toString' | 'id' | typeof tag | 'length'; readonly [tag]: 'id' | 'length' }>>
