// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. dfb4781019c2
import type { Equal, Expect } from '@type-challenges/utils'
import type { Invert } from './template'

interface Entry {}
interface Entry2 { 12: 'port' }
interface Entry3 { port: 12 | 'lastStop'; ports: 12 }
interface Entry4 { ports: 'fare' | boolean }
declare const tag: unique symbol
interface Entry5 { 'a.b': '7' | 'then'; 0: 'then' | '7' }
interface Entry6 { 1.5: 'then'; '': 'toString' | 'then' }
interface Entry7 { 'on time': 'size' | '_tag'; 'a.b': '_tag' }
interface Entry8 { Id: 0 | 'été'; id: 'prototype' | 0; '': 'été' | 0 }
interface Entry9 { name: 'valueOf'; 1: 'valueOf'; readonly 12: 12 }
declare const mark: unique symbol
interface Entry10 { readonly lastStop: 'first-class'; size: 'Id' | 'first-class' }
interface Entry11 { été: 'prototype'; id: 'prototype' | 'x'; readonly length: 'x' }
interface Entry12 { été: typeof tag; name: typeof tag; '': typeof tag; port: typeof tag }

type Case1 = Expect<Equal<Invert<{}>, {}>>
type Case2 = Expect<Equal<Invert<{ 12: 1 }>, { 1: 12 }>>
type Case3 = Expect<Equal<Invert<{ 1: '' }>, { '': 1 }>>
type Case4 = Expect<Equal<Invert<{ Id: 1 }>, { 1: 'Id' }>>
type Case5 = Expect<Equal<Invert<{ 0: 1.5 }>, { 1.5: 0 }>>
type Case6 = Expect<Equal<Invert<{ _tag: 12 }>, { 12: '_tag' }>>
type Case7 = Expect<Equal<Invert<{ deck: 12 }>, { 12: 'deck' }>>
type Case8 = Expect<Equal<Invert<{ 1: 'then' }>, { then: 1 }>>
type Case9 = Expect<Equal<Invert<{ x: 'fare' }>, { fare: 'x' }>>
type Case10 = Expect<Equal<Invert<{ 'on time': 1 }>, { 1: 'on time' }>>
type Case11 = Expect<Equal<Invert<{ 'a.b': 'deck' }>, { deck: 'a.b' }>>
type Case12 = Expect<Equal<Invert<{ 0: 'toString' }>, { toString: 0 }>>
type Case13 = Expect<Equal<Invert<{ name: '' | '7' }>, { '': 'name'; '7': 'name' }>>
type Case14 = Expect<Equal<Invert<{ 1: 1; 12: 12 | 1 }>, { 12: 12; 1: 1 | 12 }>>
type Case15 = Expect<Equal<Invert<{ '': 'x' | 'ports' }>, { x: ''; ports: '' }>>
type Case16 = Expect<Equal<Invert<{ Id: 'constructor' }>, { constructor: 'Id' }>>
// @ts-expect-error 17
{ type Try = Invert<{ id: 7n }> }
type Case18 = Expect<Equal<Invert<{ '7': 'on time' | 1 }>, { 1: '7'; 'on time': '7' }>>
type Case19 = Expect<Equal<Invert<{ fare: 'length' | 0 }>, { 0: 'fare'; length: 'fare' }>>
type Case20 = Expect<Equal<Invert<{ then: 'first-class' }>, { 'first-class': 'then' }>>
// @ts-expect-error 21
{ type Try = Invert<{ '': true }> }
// @ts-expect-error 22
{ type Try = Invert<{ 12: null }> }
// @ts-expect-error 23
{ type Try = Invert<{ deck: 7n }> }
type Case24 = Expect<Equal<Invert<{ 1: 'id' | 'lastStop' }>, { lastStop: 1; id: 1 }>>
type Case25 = Expect<Equal<Invert<Entry>, {}>>
type Case26 = Expect<Equal<Invert<{ a: 'X'; b: 'x'; c: 'xx' }>, { X: 'a'; x: 'b'; xx: 'c' }>>
// @ts-expect-error 27
{ type Try = Invert<{ '': string[] }> }
// @ts-expect-error 28
{ type Try = Invert<{ '7': unknown }> }
type Case29 = Expect<Equal<Invert<{ 1: 'valueOf'; 1.5: 'a.b' }>, { 'a.b': 1.5; valueOf: 1 }>>
type Case30 = Expect<Equal<Invert<{ length: 'ports' | '_tag' }>, { _tag: 'length'; ports: 'length' }>>
type Case31 = Expect<Equal<Invert<{ size: 'valueOf' | 'name' }>, { valueOf: 'size'; name: 'size' }>>
// @ts-expect-error 32
{ type Try = Invert<{ Id: undefined }> }
// @ts-expect-error 33
{ type Try = Invert<{ _tag: boolean }> }
type Case34 = Expect<Equal<Invert<{ '': 0; id: 0; 'on time': 0 }>, { 0: '' | 'id' | 'on time' }>>
type Case35 = Expect<Equal<Invert<{ '7': 'fare'; ports: 'fare' }>, { fare: '7' | 'ports' }>>
type Case36 = Expect<Equal<Invert<{ name: ''; ports: 'on time' }>, { 'on time': 'ports'; '': 'name' }>>
type Case37 = Expect<Equal<Invert<{ size: '7'; 'on time': 'id' }>, { id: 'on time'; '7': 'size' }>>
// @ts-expect-error 38
{ type Try = Invert<{ 0: 12 | unknown }> }
// @ts-expect-error 39
{ type Try = Invert<{ 12: 'id' | null }> }
// @ts-expect-error 40
{ type Try = Invert<{ été: ''; 1: null }> }
// @ts-expect-error 41
{ type Try = Invert<{ Id: 1.5 | string[] }> }
type Case42 = Expect<Equal<Invert<{ été: 'size'; prototype: 'size' }>, { size: 'été' | 'prototype' }>>
// @ts-expect-error 43
{ type Try = Invert<{ then: 'x'; size: 7n }> }
// @ts-expect-error 44
{ type Try = Invert<{ then: 0 | { id: 7 } }> }
type Case45 = Expect<Equal<Invert<{ Id: ''; name: ''; 1: ''; '': '' }>, { '': 'Id' | 'name' | 1 | '' }>>
type Case46 = Expect<Equal<Invert<{ deck: 'x' | 12; x: 'x'; id: 'x' }>, { 12: 'deck'; x: 'deck' | 'x' | 'id' }>>
type Case47 = Expect<Equal<Readonly<Invert<{ readonly port: 0 | '' }>>, { readonly 0: 'port'; readonly '': 'port' }>>
type Case48 = Expect<Equal<Invert<{ '': 'ports'; 1: 'deck' | 'ports' }>, { deck: 1; ports: '' | 1 }>>
type Case49 = Expect<Equal<Invert<Entry2>, { port: 12 }>>
// @ts-expect-error 50
{ type Try = Invert<{ prototype: () => void }> }
type Case51 = Expect<Equal<Invert<{ ports: 'constructor' | 'toString' }>, { constructor: 'ports'; toString: 'ports' }>>
type Case52 = Expect<Equal<Invert<{ prototype: ''; lastStop: 'length' }>, { '': 'prototype'; length: 'lastStop' }>>
type Case53 = Expect<Equal<Invert<{ x: 'été' | 1.5; name: 1.5 | 'été' }>, { été: 'x' | 'name'; 1.5: 'x' | 'name' }>>
// @ts-expect-error 54
{ type Try = Invert<{ 0: unknown; 1.5: 'deck' }> }
// @ts-expect-error 55
{ type Try = Invert<{ Id: 1 | 'x' | undefined }> }
type Case56 = Expect<Equal<Invert<{ 0: 'constructor'; 1.5: 'constructor' }>, { constructor: 0 | 1.5 }>>
type Case57 = Expect<Equal<Invert<{ ports: 'name' | 'port'; port: 'port' }>, { name: 'ports'; port: 'ports' | 'port' }>>
type Case58 = Expect<Equal<Invert<{ 0: 'été' | '7'; then: 'été'; Id: '_tag' }>, { _tag: 'Id'; '7': 0; été: 0 | 'then' }>>
type Case59 = Expect<Equal<Invert<{ 1: '_tag'; lastStop: '_tag'; Id: '_tag' }>, { _tag: 1 | 'lastStop' | 'Id' }>>
type Case60 = Expect<Equal<Invert<{ then: '_tag' | 'Id'; 'a.b': 'id' | 'Id' }>, { id: 'a.b'; _tag: 'then'; Id: 'then' | 'a.b' }>>
type Case61 = Expect<Equal<Invert<{ '': 'then'; then: 1 | 0; deck: 1; été: 0 }>, { 1: 'then' | 'deck'; then: ''; 0: 'then' | 'été' }>>
type Case62 = Expect<Equal<Invert<{ deck: 'name'; 'a.b': 'name'; '7': 'name' }>, { name: 'deck' | 'a.b' | '7' }>>
type Case63 = Expect<Equal<Invert<{ id: 'a.b'; Id: 'a.b'; 1: 'a.b'; 12: 'a.b' }>, { 'a.b': 'id' | 'Id' | 1 | 12 }>>
type Case64 = Expect<Equal<Invert<{ 1: 'x' | 'a.b'; '7': 'a.b'; x: 'a.b' | 'x' }>, { x: 1 | 'x'; 'a.b': 1 | '7' | 'x' }>>
type Case65 = Expect<Equal<Invert<{ fare: 'Id'; '': 'length'; id: 'a.b' | 'Id' }>, { length: ''; Id: 'fare' | 'id'; 'a.b': 'id' }>>
type Case66 = Expect<Equal<Invert<{ name: 'id'; size: 'id'; 1.5: 'id'; 0: 'id' }>, { id: 'name' | 'size' | 1.5 | 0 }>>
type Case67 = Expect<Equal<Readonly<Invert<{ 12: 'id'; readonly fare: 'ports' }>>, { readonly ports: 'fare'; readonly id: 12 }>>
type Case68 = Expect<Equal<Readonly<Invert<{ then: '7'; readonly 1: '7' | 1.5 }>>, { readonly '7': 'then' | 1; readonly 1.5: 1 }>>
type Case69 = Expect<Equal<Invert<{ 0: 1.5; name: 1.5; 'on time': 1.5; '7': 1.5 }>, { 1.5: 0 | 'name' | 'on time' | '7' }>>
type Case70 = Expect<Equal<Invert<{ deck: 'Id'; port: 'Id'; 'a.b': 'Id'; x: 'Id' }>, { Id: 'deck' | 'port' | 'a.b' | 'x' }>>
type Case71 = Expect<Equal<Invert<{ 12: 'port'; 'first-class': 'port'; id: 'port' }>, { port: 12 | 'first-class' | 'id' }>>
type Case72 = Expect<Equal<Invert<{ id: 'size'; Id: 'size' | 'fare'; _tag: 'size' }>, { fare: 'Id'; size: 'id' | 'Id' | '_tag' }>>
// @ts-expect-error 73
{ type Try = Invert<{ lastStop: 'x'; prototype: string[] }> }
type Case74 = Expect<Equal<Invert<{ id: '_tag'; Id: 1.5; x: 'x' | 1.5; port: '_tag' }>, { 1.5: 'Id' | 'x'; x: 'x'; _tag: 'id' | 'port' }>>
type Case75 = Expect<Equal<Invert<{ lastStop: 'ports'; name: 'ports'; then: 'ports' }>, { ports: 'lastStop' | 'name' | 'then' }>>
// @ts-expect-error 76
{ type Try = Invert<{ x: 'été' | 'toString' | (() => void) }> }
// @ts-expect-error 77
{ type Try = Invert<{ 'a.b': 1.5; readonly id: 1.5; x: true }> }
// @ts-expect-error 78
{ type Try = Invert<{ port: null; 'first-class': 'then' | 0 }> }
type Case79 = Expect<Equal<Readonly<Invert<{ deck: 1; readonly prototype: 1; size: 1 }>>, { readonly 1: 'deck' | 'prototype' | 'size' }>>
// @ts-expect-error 80
{ type Try = Invert<{ readonly 1: 'Id'; 12: 'valueOf' | true }> }
type Case81 = Expect<Equal<Invert<{ _tag: '7'; x: '7'; length: '7'; 'first-class': '7' }>, { '7': '_tag' | 'x' | 'length' | 'first-class' }>>
// @ts-expect-error 82
{ type Try = Invert<{ lastStop: 'fare'; name: null; Id: 'a.b' }> }
type Case83 = Expect<Equal<Invert<{ _tag: 'then'; 0: 'then' | 'prototype'; port: 'deck' }>, { deck: 'port'; prototype: 0; then: '_tag' | 0 }>>
// @ts-expect-error 84
{ type Try = Invert<{ _tag: 1 | string[]; 1.5: 1; 0: 1; '7': 1 }> }
type Case85 = Expect<Equal<Invert<Entry3>, { lastStop: 'port'; 12: 'port' | 'ports' }>>
// @ts-expect-error 86
{ type Try = Invert<{ 12: null; readonly 'a.b': '7'; fare: 'size' }> }
type Case87 = Expect<Equal<Invert<{ port: 'size' | 'x'; '': 'x' | 'constructor'; 12: 'size' }>, { size: 'port' | 12; x: 'port' | ''; constructor: '' }>>
// @ts-expect-error 88
{ type Try = Invert<Entry4> }
type Case89 = Expect<Equal<Invert<{ 0: 'Id' | 'x'; size: 'Id'; lastStop: 'x'; 'on time': 'Id' }>, { Id: 0 | 'size' | 'on time'; x: 0 | 'lastStop' }>>
// @ts-expect-error 90
{ type Try = Invert<{ [tag]: '' | 7n }> }
type Case91 = Expect<Equal<Invert<Entry5>, { '7': 'a.b' | 0; then: 'a.b' | 0 }>>
type Case92 = Expect<Equal<Invert<Entry6>, { then: 1.5 | ''; toString: '' }>>
// @ts-expect-error 93
{ type Try = Invert<{ 12: 'name' | 'valueOf'; Id: 'name'; 1: { id: 7 } }> }
type Case94 = Expect<Equal<Invert<{ 'on time': 'été'; prototype: 'été'; length: 'été'; 12: 'été' }>, { été: 'on time' | 'prototype' | 'length' | 12 }>>
type Case95 = Expect<Equal<Invert<{ id: 'first-class' | 'name'; 1.5: 'prototype' | 'first-class' }>, { prototype: 1.5; 'first-class': 'id' | 1.5; name: 'id' }>>
// @ts-expect-error 96
{ type Try = Invert<{ [tag]: { id: 7 } }> }
// @ts-expect-error 97
{ type Try = Invert<{ id: 7n; readonly length: 'id'; then: 'fare' | 'id' }> }
type Case98 = Expect<Equal<Invert<Entry7>, { size: 'on time'; _tag: 'on time' | 'a.b' }>>
type Case99 = Expect<Equal<Readonly<Invert<{ '7': 'name' | 'toString'; readonly fare: 'name'; id: 'id' }>>, { readonly id: 'id'; readonly name: '7' | 'fare'; readonly toString: '7' }>>
type Case100 = Expect<Equal<Invert<{ 1.5: 0; [tag]: 0; name: 'on time' | 0 }>, { 'on time': 'name'; 0: 1.5 | typeof tag | 'name' }>>
type Case101 = Expect<Equal<Invert<Entry8>, { 0: 'Id' | 'id' | ''; prototype: 'id'; été: 'Id' | '' }>>
// @ts-expect-error 102
{ type Try = Invert<{ x: true; readonly 1: '' | 'deck'; 'on time': ''; '7': 'length' }> }
type Case103 = Expect<Equal<Invert<{ 'a.b': 'valueOf'; 'first-class': 'valueOf'; '7': 'valueOf'; été: 'valueOf' }>, { valueOf: 'a.b' | 'first-class' | '7' | 'été' }>>
type Case104 = Expect<Equal<Invert<{ fare: '' | 'toString'; Id: 'toString'; 'a.b': ''; prototype: '' | 'toString' }>, { '': 'fare' | 'a.b' | 'prototype'; toString: 'fare' | 'Id' | 'prototype' }>>
type Case105 = Expect<Equal<Readonly<Invert<{ readonly ports: 'length'; port: 'length'; x: 'length'; '': 'length' }>>, { readonly length: 'ports' | 'port' | 'x' | '' }>>
// @ts-expect-error 106
{ type Try = Invert<{ size: 'a.b'; 12: 'a.b'; été: 'a.b'; lastStop: 'a.b' | (() => void) }> }
type Case107 = Expect<Equal<Readonly<Invert<{ readonly fare: 'a.b'; 12: 'then' | 'a.b'; 0: 'été'; 1: 'été' | 'a.b' }>>, { readonly 'a.b': 'fare' | 12 | 1; readonly été: 0 | 1; readonly then: 12 }>>
type Case108 = Expect<Equal<Readonly<Invert<Entry9>>, { readonly valueOf: 'name' | 1; readonly 12: 12 }>>
// @ts-expect-error 109
{ type Try = Invert<{ 'first-class': 'x'; length: 'ports'; fare: 'id' | 'x'; x: undefined }> }
type Case110 = Expect<Equal<Invert<{ deck: 'toString'; '': 'toString' | 'first-class'; id: 'first-class' | 'toString' }>, { toString: 'deck' | '' | 'id'; 'first-class': '' | 'id' }>>
type Case111 = Expect<Equal<Readonly<Invert<{ 0: 'été' | 'on time'; _tag: 'on time' | 'size'; readonly été: 'on time' }>>, { readonly été: 0; readonly 'on time': 0 | '_tag' | 'été'; readonly size: '_tag' }>>
type Case112 = Expect<Equal<Invert<{ id: typeof mark; 12: typeof mark; 1: typeof mark }>, { [mark]: 'id' | 12 | 1 }>>
// @ts-expect-error 113
{ type Try = Invert<{ deck: 1.5 | 'lastStop'; readonly 12: 'toString'; 'first-class': unknown }> }
type Case114 = Expect<Equal<Invert<{ x: 'deck' | 'valueOf'; '7': 'valueOf'; 'on time': 'valueOf' | 'deck'; port: 'valueOf' }>, { valueOf: 'x' | '7' | 'on time' | 'port'; deck: 'x' | 'on time' }>>
type Case115 = Expect<Equal<Invert<{ length: 'deck'; _tag: 'deck'; 0: 'deck' | typeof mark }>, { deck: 'length' | '_tag' | 0; [mark]: 0 }>>
// @ts-expect-error 116
{ type Try = Invert<{ size: { id: 7 }; '': 12; [mark]: 12 | 'id' }> }
type Case117 = Expect<Equal<Invert<{ ports: 'Id' | 0; '': 'Id' | typeof mark; été: typeof mark }>, { [mark]: '' | 'été'; Id: 'ports' | ''; 0: 'ports' }>>
type Case118 = Expect<Equal<Invert<{ size: typeof tag; été: 'ports'; 'a.b': 'ports' | typeof tag }>, { ports: 'été' | 'a.b'; [tag]: 'size' | 'a.b' }>>
type Case119 = Expect<Equal<Readonly<Invert<Entry10>>, { readonly Id: 'size'; readonly 'first-class': 'lastStop' | 'size' }>>
type Case120 = Expect<Equal<Invert<{ _tag: 'constructor' | 'valueOf'; [mark]: 'valueOf' | 'then' }>, { valueOf: '_tag' | typeof mark; then: typeof mark; constructor: '_tag' }>>
type Case121 = Expect<Equal<Readonly<Invert<Entry11>>, { readonly prototype: 'été' | 'id'; readonly x: 'id' | 'length' }>>
type Case122 = Expect<Equal<Invert<{ '7': 'then' | 'lastStop'; fare: 'lastStop' | 'then'; 0: 'first-class' | 'then'; id: 'lastStop' }>, { lastStop: '7' | 'fare' | 'id'; then: '7' | 'fare' | 0; 'first-class': 0 }>>
type Case123 = Expect<Equal<Readonly<Invert<{ lastStop: 'length' | 'port'; readonly '7': 'length'; 1: 'port' | 'length'; été: 'port' }>>, { readonly length: 'lastStop' | '7' | 1; readonly port: 'lastStop' | 1 | 'été' }>>
type Case124 = Expect<Equal<Invert<{ '7': typeof tag | 'constructor'; lastStop: 'constructor' | typeof tag }>, { constructor: '7' | 'lastStop'; [tag]: '7' | 'lastStop' }>>
type Case125 = Expect<Equal<Invert<Entry12>, { [tag]: 'été' | 'name' | '' | 'port' }>>
type Case126 = Expect<Equal<Invert<{ [mark]: 'fare'; 'a.b': 'fare' | 'on time'; '': 'on time' | 'fare'; prototype: 'fare' | 'on time' }>, { 'on time': 'a.b' | '' | 'prototype'; fare: typeof mark | 'a.b' | '' | 'prototype' }>>
type Case127 = Expect<Equal<Readonly<Invert<{ prototype: 'size'; readonly 1: 'size'; size: typeof mark; readonly 12: 'size' | typeof mark }>>, { readonly [mark]: 'size' | 12; readonly size: 'prototype' | 1 | 12 }>>
