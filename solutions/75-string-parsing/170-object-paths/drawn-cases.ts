// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 05b0e69a600c
import type { Equal, Expect } from '@type-challenges/utils'
import type { Paths } from './template'

interface Entry { Id: boolean }
interface Entry2 { 1: bigint; 12?: symbol }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry3 { readonly été: Date; 12: '' }
interface Entry4 { name: () => void; fare?: {} }
interface Entry5 { readonly port: Date }
interface Entry6 { prototype: {} }
interface Entry7 { port: Date }
interface Entry8 { name: () => void; fare: (id: number) => string }
interface Entry9 { size: {}; Id: {} }
interface Entry10 { Id: Date | null | undefined }
interface Entry11 { deck?: string; readonly size?: bigint }
interface Entry12 { _tag: () => void }
interface Entry13 { valueOf?: undefined }
interface Entry14 { 12?: number | undefined; fare: number | undefined }
interface Entry15 { readonly valueOf?: { map: () => void; push: () => void } }
interface Entry16 { x: (id: number) => string; name: true }
interface Entry17 { Id?: () => void; id?: boolean }
interface Entry18 { deck: null }
interface Entry19 { 1.5?: true }
interface Entry20 { readonly size: 'Oban'; toString: undefined }
interface Entry21 { été: (id: number) => string }
interface Entry22 { readonly length: { (): void; calls: number } }
interface Entry23 { id: null }
interface Entry24 { readonly [mark]: { deck: { id?: () => void } }; [tag]?: { then?: { (): void; calls: number }; readonly lastStop: { (): void; calls: number } } }

type Case1 = Expect<Equal<Paths<0>, never>>
type Case2 = Expect<Equal<Paths<7>, never>>
type Case3 = Expect<Equal<Paths<''>, never>>
type Case4 = Expect<Equal<Paths<{}>, never>>
type Case5 = Expect<Equal<Paths<{ 0: {} }>, '0'>>
type Case6 = Expect<Equal<Paths<{ 1: {} }>, '1'>>
type Case7 = Expect<Equal<Paths<{ x: {} }>, 'x'>>
type Case8 = Expect<Equal<Paths<{ x?: 7 }>, 'x'>>
type Case9 = Expect<Equal<Paths<{ x: {} } | Date>, 'x'>>
type Case10 = Expect<Equal<Paths<{ size: 0 } | Date>, 'size'>>
type Case11 = Expect<Equal<Paths<{ ports: 7 } | null>, 'ports'>>
type Case12 = Expect<Equal<Paths<{ x?: Date } | Date>, 'x'>>
type Case13 = Expect<Equal<Paths<{ 12?: null } | Date>, '12'>>
type Case14 = Expect<Equal<Paths<{ x: Date } | string>, 'x'>>
type Case15 = Expect<Equal<Paths<{ port: Date } | null>, 'port'>>
type Case16 = Expect<Equal<Paths<{ 0: string } | string>, '0'>>
type Case17 = Expect<Equal<Paths<{ 0: undefined } | Date>, '0'>>
type Case18 = Expect<Equal<Paths<{ _tag: boolean } | null>, '_tag'>>
type Case19 = Expect<Equal<Paths<{ deck?: number } | Date>, 'deck'>>
type Case20 = Expect<Equal<Paths<{ name?: 0; lastStop: {} }>, 'name' | 'lastStop'>>
type Case21 = Expect<Equal<Paths<{ Id?: symbol } | undefined>, 'Id'>>
type Case22 = Expect<Equal<Paths<{ constructor?: {} } | Date>, 'constructor'>>
type Case23 = Expect<Equal<Paths<{ 12: undefined } | undefined>, '12'>>
type Case24 = Expect<Equal<Paths<{ name: Date } | { fare: Date }>, 'name' | 'fare'>>
type Case25 = Expect<Equal<Paths<{ ports?: '' } | { 12: symbol }>, 'ports' | '12'>>
type Case26 = Expect<Equal<Paths<{ 0: () => void } | { 1.5: null }>, '0' | '1.5'>>
type Case27 = Expect<Equal<Paths<{ readonly 1: () => void } | null>, '1'>>
type Case28 = Expect<Equal<Paths<{ then: undefined } | { 1: Date }>, 'then' | '1'>>
type Case29 = Expect<Equal<Paths<{ constructor: bigint } | undefined>, 'constructor'>>
type Case30 = Expect<Equal<Paths<{ length?: null } | { id?: 'Oban' }>, 'length' | 'id'>>
type Case31 = Expect<Equal<Paths<{ 1: null } | { 0: string; length: 1 }>, '1' | '0' | 'length'>>
type Case32 = Expect<Equal<Paths<{ valueOf: Date } | { lastStop: Date }>, 'valueOf' | 'lastStop'>>
type Case33 = Expect<Equal<Paths<{ constructor?: 0 } | { deck?: undefined }>, 'constructor' | 'deck'>>
type Case34 = Expect<Equal<Exclude<Paths<{ laps: [1, 2] }>, `laps.${number}`>, 'laps'>>
type Case35 = Expect<Equal<Paths<{ 1.5: { (): void; calls: number } } | null>, '1.5'>>
type Case36 = Expect<Equal<Paths<{ ports: Date; 1: {} } | { length: number }>, 'ports' | '1' | 'length'>>
type Case37 = Expect<Equal<Paths<{ id?: {}; toString?: { then: () => void } }>, 'id' | 'toString' | 'toString.then'>>
type Case38 = Expect<Equal<Paths<{ readonly prototype: {}; été: Date } | null>, 'prototype' | 'été'>>
type Case39 = Expect<Equal<Paths<Entry | null>, 'Id'>>
type Case40 = Expect<Equal<Paths<{ id: string; length?: null } | { 12?: Date }>, 'id' | 'length' | '12'>>
type Case41 = Expect<Equal<Paths<{ readonly 0?: boolean; 1.5?: string | null }>, '0' | '1.5'>>
type Case42 = Expect<Equal<Paths<{ readonly port?: string | null } | undefined>, 'port'>>
type Case43 = Expect<Equal<Paths<{ size?: null } | { 1.5?: number | undefined }>, 'size' | '1.5'>>
type Case44 = Expect<Equal<Paths<{ size: '' } | { name: string; length: number }>, 'size' | 'name' | 'length'>>
type Case45 = Expect<Equal<Paths<{ lastStop: { (): void; calls: number } } | Date>, 'lastStop'>>
type Case46 = Expect<Equal<Paths<Entry2>, '1' | '12'>>
type Case47 = Expect<Equal<Exclude<Paths<{ laps: readonly [1] }>, `laps.${number}`>, 'laps'>>
type Case48 = Expect<Equal<Paths<{ prototype: { id: {} } | { 0: Date; deck: {} } }>, 'prototype' | 'prototype.id' | 'prototype.0' | 'prototype.deck'>>
type Case49 = Expect<Equal<Paths<{ x?: number | undefined } | { readonly 1?: true }>, 'x' | '1'>>
type Case50 = Expect<Equal<Paths<{ readonly prototype: symbol } | { id?: 7; Id: '' }>, 'prototype' | 'id' | 'Id'>>
type Case51 = Expect<Equal<Paths<{ then: number } | { readonly 0?: null; id?: Date }>, 'then' | '0' | 'id'>>
type Case52 = Expect<Equal<Paths<{ port?: {}; ports?: boolean } | { été: () => void }>, 'port' | 'ports' | 'été'>>
type Case53 = Expect<Equal<Paths<{ readonly length?: {} } | { length: null } | string>, 'length'>>
type Case54 = Expect<Equal<Exclude<Paths<{ laps?: number[] | null }>, `laps.${number}`>, 'laps'>>
type Case55 = Expect<Equal<Paths<{ then: string | null; readonly fare: Date } | string>, 'then' | 'fare'>>
type Case56 = Expect<Equal<Paths<{ [mark]: 7 } | Date>, never>>
type Case57 = Expect<Equal<Paths<{ [tag]?: {} } | null>, never>>
type Case58 = Expect<Equal<Paths<{ readonly x?: { 1: undefined } } | { 12?: () => void }>, 'x' | 'x.1' | '12'>>
type Case59 = Expect<Equal<Paths<{ 1.5: undefined; size: string | null } | { length: {} }>, '1.5' | 'size' | 'length'>>
type Case60 = Expect<Equal<Paths<{ été: { prototype: null } | { readonly _tag: bigint } }>, 'été' | 'été.prototype' | 'été._tag'>>
type Case61 = Expect<Equal<Paths<{ readonly 1.5?: () => void; length?: () => void } | Date>, '1.5' | 'length'>>
type Case62 = Expect<Equal<Paths<{ été: Date; x: null } | { prototype: Date; then?: Date }>, 'été' | 'x' | 'prototype' | 'then'>>
type Case63 = Expect<Equal<Paths<{ [mark]: null } | null>, never>>
type Case64 = Expect<Equal<Paths<{ Id?: {}; 0?: { readonly 1: number | undefined } | Date }>, 'Id' | '0' | '0.1'>>
type Case65 = Expect<Equal<Paths<{ name?: bigint; toString: '' } | { readonly toString: 7 }>, 'name' | 'toString'>>
type Case66 = Expect<Equal<Paths<{ valueOf?: { _tag: {} } } | { readonly deck: false } | Date>, 'valueOf' | 'valueOf._tag' | 'deck'>>
type Case67 = Expect<Equal<Paths<Entry3 | string>, 'été' | '12'>>
type Case68 = Expect<Equal<Paths<{ readonly 1: { (): void; calls: number } } | { 1.5?: boolean }>, '1' | '1.5'>>
type Case69 = Expect<Equal<Paths<{ readonly valueOf: null; x?: {} } | { name?: {}; été?: false }>, 'valueOf' | 'x' | 'name' | 'été'>>
type Case70 = Expect<Equal<Paths<{ [mark]: { Id: {} } | Date }>, never>>
type Case71 = Expect<Equal<Paths<{ [tag]?: { length: number } }>, never>>
type Case72 = Expect<Equal<Paths<{ readonly été: (id: number) => string } | { readonly 12?: Date }>, 'été' | '12'>>
type Case73 = Expect<Equal<Paths<{ été: { 12?: {} }; 1: { prototype: 7 } } | { size: {} } | string>, 'été' | 'été.12' | '1' | '1.prototype' | 'size'>>
type Case74 = Expect<Equal<Paths<Entry4 | undefined>, 'name' | 'fare'>>
type Case75 = Expect<Equal<Paths<{ 0: symbol; ports: true } | { deck: { (): void; calls: number } }>, '0' | 'ports' | 'deck'>>
type Case76 = Expect<Equal<Paths<{ readonly id: false; Id: null } | { readonly valueOf: {}; 1?: {} }>, 'id' | 'Id' | 'valueOf' | '1'>>
type Case77 = Expect<Equal<Paths<{ 0: null; port?: { (): void; calls: number } } | { ports?: number }>, '0' | 'port' | 'ports'>>
type Case78 = Expect<Equal<Paths<{ [mark]: string | null } | string>, never>>
type Case79 = Expect<Equal<Paths<{ fare: { toString: undefined } } | { readonly x?: Date; port: null }>, 'fare' | 'fare.toString' | 'x' | 'port'>>
type Case80 = Expect<Equal<Paths<Entry5 | { then: {}; 1.5: {} }>, 'port' | 'then' | '1.5'>>
type Case81 = Expect<Equal<Paths<{ readonly _tag: { (): void; calls: number }; valueOf: {} } | undefined>, '_tag' | 'valueOf'>>
type Case82 = Expect<Equal<Paths<{ readonly then: Date | null | undefined } | { été?: () => void; fare: 7 }>, 'then' | 'été' | 'fare'>>
type Case83 = Expect<Equal<Paths<{ size: { valueOf: { (): void; calls: number } } | { _tag: string | null } }>, 'size' | 'size.valueOf' | 'size._tag'>>
type Case84 = Expect<Equal<Paths<{ [mark]: (id: number) => string } | string>, never>>
type Case85 = Expect<Equal<Paths<Entry7 | Entry6>, 'port' | 'prototype'>>
type Case86 = Expect<Equal<Paths<{ [tag]: { readonly 12: Date; [tag]?: null } }>, never>>
type Case87 = Expect<Equal<Paths<Entry8 | Date>, 'name' | 'fare'>>
type Case88 = Expect<Equal<Paths<{ ports?: {} } | { deck: Date; readonly 12: Date } | { size?: undefined } | Date>, 'ports' | 'deck' | '12' | 'size'>>
type Case89 = Expect<Equal<Paths<{ [mark]: boolean; readonly id: false } | Date>, 'id'>>
type Case90 = Expect<Equal<Paths<{ [mark]: { prototype?: {}; 0: {} } } | string>, never>>
type Case91 = Expect<Equal<Paths<Entry9 | { readonly fare?: number; 0: false }>, 'size' | 'Id' | 'fare' | '0'>>
type Case92 = Expect<Equal<Paths<{ fare: string | null; port: string } | { readonly ports: Date | null | undefined }>, 'fare' | 'port' | 'ports'>>
type Case93 = Expect<Equal<Paths<{ _tag: Entry10 } | { Id: '' } | Date>, '_tag' | '_tag.Id' | 'Id'>>
type Case94 = Expect<Equal<Paths<{ valueOf: { 1.5: (id: number) => string; readonly valueOf: () => void } | undefined }>, 'valueOf' | 'valueOf.1.5' | 'valueOf.valueOf'>>
type Case95 = Expect<Equal<Paths<{ x: { Id: Date | null | undefined; id: { (): void; calls: number } } | { id: Date } }>, 'x' | 'x.Id' | 'x.id'>>
type Case96 = Expect<Equal<Paths<{ 1: { readonly 0?: { readonly then?: Date; 12: Date } | { readonly fare?: symbol } } }>, '1' | '1.0' | '1.0.then' | '1.0.12' | '1.0.fare'>>
type Case97 = Expect<Equal<Paths<{ été: symbol; [mark]?: () => void } | { _tag: Date }>, 'été' | '_tag'>>
type Case98 = Expect<Equal<Paths<{ 0?: false } | Entry11 | string>, '0' | 'deck' | 'size'>>
type Case99 = Expect<Equal<Paths<{ 12?: { Id?: () => void; ports?: null } | { deck: { (): void; calls: number } } | Date }>, '12' | '12.Id' | '12.ports' | '12.deck'>>
type Case100 = Expect<Equal<Paths<{ readonly constructor: Entry12 | string } | { x: {} }>, 'constructor' | 'constructor._tag' | 'x'>>
type Case101 = Expect<Equal<Paths<{ valueOf?: boolean; [tag]?: 0 } | { 0: Date } | undefined>, 'valueOf' | '0'>>
type Case102 = Expect<Equal<Paths<{ Id: { lastStop?: {}; ports?: { prototype: number | undefined } } } | { id: Date; x: '' } | null>, 'Id' | 'Id.lastStop' | 'Id.ports' | 'Id.ports.prototype' | 'id' | 'x'>>
type Case103 = Expect<Equal<Paths<{ [mark]: { valueOf?: { map: () => void; push: () => void } } }>, never>>
type Case104 = Expect<Equal<Paths<{ readonly 12: () => void; Id: null } | { readonly [tag]: null }>, '12' | 'Id'>>
type Case105 = Expect<Equal<Paths<{ Id: { readonly [tag]: null; id?: {} }; id?: { 1?: bigint } | null }>, 'Id' | 'Id.id' | 'id' | 'id.1'>>
type Case106 = Expect<Equal<Paths<{ readonly id: Entry13 } | { length: Date } | { readonly Id: 7 }>, 'id' | 'id.valueOf' | 'length' | 'Id'>>
type Case107 = Expect<Equal<Paths<{ constructor: { Id: { (): void; calls: number }; readonly id: Date } | string } | { readonly name?: 0 }>, 'constructor' | 'constructor.Id' | 'constructor.id' | 'name'>>
type Case108 = Expect<Equal<Paths<{ name: {}; [tag]?: { lastStop: { (): void; calls: number } } } | string>, 'name'>>
type Case109 = Expect<Equal<Paths<{ [tag]: Date; [mark]: Date } | string>, never>>
type Case110 = Expect<Equal<Paths<{ 0: { 12: { (): void; calls: number }; 1?: 'Oban' }; then: { size?: ''; 0: { prototype: 7 } } } | undefined>, '0' | '0.12' | '0.1' | 'then' | 'then.size' | 'then.0' | 'then.0.prototype'>>
type Case111 = Expect<Equal<Paths<{ deck?: { 0: 0 } | { name: null } } | { then: { (): void; calls: number } } | { readonly toString: boolean }>, 'deck' | 'deck.0' | 'deck.name' | 'then' | 'toString'>>
type Case112 = Expect<Equal<Paths<{ 1.5: bigint; then?: number } | Entry14 | string>, '1.5' | 'then' | '12' | 'fare'>>
type Case113 = Expect<Equal<Paths<{ 0?: { 1.5: Date; readonly deck: number | undefined } | { valueOf?: {}; 0: 7 }; valueOf: { name: 7 } } | { 12: Date }>, '0' | '0.1.5' | '0.deck' | '0.valueOf' | '0.0' | 'valueOf' | 'valueOf.name' | '12'>>
type Case114 = Expect<Equal<Paths<{ [tag]: { prototype: bigint; fare: string } | { map: () => void; push: () => void } }>, never>>
type Case115 = Expect<Equal<Paths<Entry15 | { readonly été?: undefined } | string>, 'valueOf' | 'valueOf.map' | 'valueOf.push' | 'été'>>
type Case116 = Expect<Equal<Paths<{ été: { name: string; message: string }; valueOf?: {} } | Entry16>, 'été' | 'été.name' | 'été.message' | 'valueOf' | 'x' | 'name'>>
type Case117 = Expect<Equal<Paths<{ readonly toString: {}; [mark]?: { then: Date | null | undefined; id: {} } | Date } | Date>, 'toString'>>
type Case118 = Expect<Equal<Paths<{ then: { readonly valueOf: Date | null | undefined; readonly lastStop: number } | { readonly x: bigint } } | { length?: Date }>, 'then' | 'then.valueOf' | 'then.lastStop' | 'then.x' | 'length'>>
type Case119 = Expect<Equal<Paths<{ 1.5: Date; fare: Entry17 | { name: string; message: string } } | { id: string }>, '1.5' | 'fare' | 'fare.Id' | 'fare.id' | 'fare.name' | 'fare.message' | 'id'>>
type Case120 = Expect<Equal<Paths<{ id: {}; _tag: Date } | Entry18 | { [tag]?: Date; readonly été: {} }>, 'id' | '_tag' | 'deck' | 'été'>>
type Case121 = Expect<Equal<Paths<{ size: { port?: Date }; 1.5: { readonly id: (id: number) => string } | { ports?: bigint } } | Entry19>, 'size' | 'size.port' | '1.5' | '1.5.id' | '1.5.ports'>>
type Case122 = Expect<Equal<Paths<{ readonly port: { 12: boolean } | Entry20 } | { 1?: Date } | { readonly port: {} }>, 'port' | 'port.12' | 'port.size' | 'port.toString' | '1'>>
type Case123 = Expect<Equal<Paths<{ then: number } | Entry22 | Entry21>, 'then' | 'length' | 'été'>>
type Case124 = Expect<Equal<Paths<{ [tag]: { name: () => void; id: {} } | { readonly id?: {}; Id: Date }; [mark]?: Date }>, never>>
type Case125 = Expect<Equal<Paths<{ [mark]?: (id: number) => string; [tag]: { _tag?: () => void } } | { valueOf: null } | undefined>, 'valueOf'>>
type Case126 = Expect<Equal<Paths<{ readonly x?: { (): void; calls: number }; [tag]: { port?: Entry23 | null } } | { valueOf?: 7 } | string>, 'x' | 'valueOf'>>
type Case127 = Expect<Equal<Paths<{ id: { readonly ports: { été?: { readonly deck: { ports: symbol } } | { constructor: Date } } | { _tag: boolean; readonly [tag]?: number } } }>, 'id' | 'id.ports' | 'id.ports.été' | 'id.ports.été.deck' | 'id.ports.été.deck.ports' | 'id.ports.été.constructor' | 'id.ports._tag'>>
type Case128 = Expect<Equal<Paths<{ 1.5: { size: { readonly _tag?: {}; readonly id: { (): void; calls: number } } | { deck: (id: number) => string } | { 1: () => void; readonly 1.5?: true } } | { readonly fare: string | null } }>, '1.5' | '1.5.size' | '1.5.size._tag' | '1.5.size.id' | '1.5.size.deck' | '1.5.size.1' | '1.5.size.1.5' | '1.5.fare'>>
type Case129 = Expect<Equal<Paths<Entry24>, never>>
