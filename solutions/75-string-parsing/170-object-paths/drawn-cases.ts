// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b0a5b6fdca4f
import type { Equal, Expect } from '@type-challenges/utils'
import type { Paths } from './template'

interface Entry { length: number }
interface Entry2 { id: {}; deck: Date }
declare const mark: unique symbol
interface Entry3 { 12: boolean; readonly 0: null }
interface Entry4 { constructor: Date }
declare const tag: unique symbol
interface Entry5 { deck: {}; 12?: true }
interface Entry6 { id?: {} }
interface Entry7 { lastStop: Date; readonly x: number }
interface Entry8 { readonly constructor: Date }
interface Entry9 { 1?: {}; x?: {} }
interface Entry10 { toString: 7 }
interface Entry11 { deck: { port: (id: number) => string } }
interface Entry12 { readonly [tag]: 7; 0: Date }
interface Entry13 { [tag]: string | null }
interface Entry14 { readonly deck: { readonly fare?: undefined } }
interface Entry15 { 1: null; readonly deck?: string }
interface Entry16 { lastStop?: Date }
interface Entry17 { deck: { readonly name?: { readonly name: boolean } | undefined; constructor?: {} } }
interface Entry18 { 12: boolean; readonly x: false }
interface Entry19 { [tag]: { 0: { toString: {} }; then?: { x?: boolean } | null } }
interface Entry20 { port?: { readonly port?: Date } | string; id: { 1?: Date } | undefined }
interface Entry21 { readonly constructor?: Date; toString: false }
interface Entry22 { valueOf: Date | null | undefined; seats: { (): void; calls: number } }
interface Entry23 { readonly [tag]?: number }
interface Entry24 { readonly toString: Date; x?: number | undefined }
interface Entry25 { 0?: Date | null | undefined; readonly length: (id: number) => string }
interface Entry26 { readonly [tag]: {} }
interface Entry27 { readonly name?: {} }
interface Entry28 { valueOf?: null; then: { (): void; calls: number } }

type Case1 = Expect<Equal<Paths<0>, never>>
type Case2 = Expect<Equal<Paths<7>, never>>
type Case3 = Expect<Equal<Paths<''>, never>>
type Case4 = Expect<Equal<Paths<{}>, never>>
type Case5 = Expect<Equal<Paths<false>, never>>
type Case6 = Expect<Equal<Paths<'Oban'>, never>>
type Case7 = Expect<Equal<Paths<{ 0: 0 }>, '0'>>
type Case8 = Expect<Equal<Paths<{ 12: 0 }>, '12'>>
type Case9 = Expect<Equal<Paths<{ 1: {} }>, '1'>>
type Case10 = Expect<Equal<Paths<{ 0?: {} }>, '0'>>
type Case11 = Expect<Equal<Paths<{ x: {} } | Date>, 'x'>>
type Case12 = Expect<Equal<Paths<{ 12: Date } | Date>, '12'>>
type Case13 = Expect<Equal<Paths<{ 0: {} } | undefined>, '0'>>
type Case14 = Expect<Equal<Paths<{ id: null } | string>, 'id'>>
type Case15 = Expect<Equal<Paths<{ fare: 'Oban' } | Date>, 'fare'>>
type Case16 = Expect<Equal<Paths<{ deck?: Date; fare: {} }>, 'deck' | 'fare'>>
type Case17 = Expect<Equal<Paths<{ 1: {} } | { deck: Date }>, '1' | 'deck'>>
type Case18 = Expect<Equal<Paths<{ id: bigint; 1: 7 } | null>, 'id' | '1'>>
type Case19 = Expect<Equal<Paths<{ 1: () => void } | undefined>, '1'>>
type Case20 = Expect<Equal<Paths<{ port: string | null } | Date>, 'port'>>
type Case21 = Expect<Equal<Paths<{ 0?: null; length: {} } | null>, '0' | 'length'>>
type Case22 = Expect<Equal<Paths<{ 12?: null; id?: null } | Date>, '12' | 'id'>>
type Case23 = Expect<Equal<Paths<{ 1: null } | { 1: () => void }>, '1'>>
type Case24 = Expect<Equal<Paths<{ readonly valueOf?: 0; x: {} }>, 'valueOf' | 'x'>>
type Case25 = Expect<Equal<Paths<{ readonly 12?: { name: false } }>, '12' | '12.name'>>
type Case26 = Expect<Equal<Paths<{ readonly seats: Date; x: symbol }>, 'seats' | 'x'>>
type Case27 = Expect<Equal<Paths<{ port: Date; seats?: Date } | string>, 'port' | 'seats'>>
type Case28 = Expect<Equal<Paths<{ readonly 0: () => void; id?: Date }>, '0' | 'id'>>
type Case29 = Expect<Equal<Paths<{ name?: 'Oban' } | { length: 'Oban' }>, 'name' | 'length'>>
type Case30 = Expect<Equal<Exclude<Paths<{ laps: [] }>, `laps.${number}`>, 'laps'>>
type Case31 = Expect<Equal<Paths<{ length?: {} } | { readonly then?: Date }>, 'length' | 'then'>>
type Case32 = Expect<Equal<Exclude<Paths<{ laps: [1, 2] }>, `laps.${number}`>, 'laps'>>
type Case33 = Expect<Equal<Paths<{ x?: Date | null | undefined } | undefined>, 'x'>>
type Case34 = Expect<Equal<Paths<{ port: number | undefined } | { length?: '' }>, 'port' | 'length'>>
type Case35 = Expect<Equal<Paths<{ lastStop: { 0: Date } | { readonly 0: true } }>, 'lastStop' | 'lastStop.0'>>
type Case36 = Expect<Equal<Exclude<Paths<{ laps: readonly [1] }>, `laps.${number}`>, 'laps'>>
type Case37 = Expect<Equal<Paths<Entry | string>, 'length'>>
type Case38 = Expect<Equal<Paths<{ readonly valueOf: string } | { readonly 12: {} }>, 'valueOf' | '12'>>
type Case39 = Expect<Equal<Paths<Entry2 | Date>, 'id' | 'deck'>>
type Case40 = Expect<Equal<Paths<{ valueOf: Date; seats?: number | undefined } | null>, 'valueOf' | 'seats'>>
type Case41 = Expect<Equal<Exclude<Paths<{ laps?: number[] | null }>, `laps.${number}`>, 'laps'>>
type Case42 = Expect<Equal<Paths<{ deck: () => void } | { readonly then?: () => void }>, 'deck' | 'then'>>
type Case43 = Expect<Equal<Paths<{ readonly toString: Date } | { readonly 1?: string }>, 'toString' | '1'>>
type Case44 = Expect<Equal<Paths<{ [mark]: {} } | Date>, never>>
type Case45 = Expect<Equal<Paths<Entry3>, '12' | '0'>>
type Case46 = Expect<Equal<Paths<{ valueOf: { seats: {} } | { deck?: () => void } } | null>, 'valueOf' | 'valueOf.seats' | 'valueOf.deck'>>
type Case47 = Expect<Equal<Paths<{ constructor?: 7 } | { readonly port: string; then?: '' }>, 'constructor' | 'port' | 'then'>>
type Case48 = Expect<Equal<Paths<{ constructor: {}; lastStop: Date } | { 1?: {}; then?: {} }>, 'constructor' | 'lastStop' | '1' | 'then'>>
type Case49 = Expect<Equal<Paths<{ readonly deck: Date } | { readonly valueOf: '' } | string>, 'deck' | 'valueOf'>>
type Case50 = Expect<Equal<Paths<{ readonly toString: string } | { id: Date; lastStop?: {} }>, 'toString' | 'id' | 'lastStop'>>
type Case51 = Expect<Equal<Paths<{ [mark]: true } | string>, never>>
type Case52 = Expect<Equal<Paths<{ 12: (id: number) => string } | { 12?: number | undefined }>, '12'>>
type Case53 = Expect<Equal<Paths<{ constructor?: () => void } | { toString: 7; lastStop: {} }>, 'constructor' | 'toString' | 'lastStop'>>
type Case54 = Expect<Equal<Paths<Entry4 | { fare: null }>, 'constructor' | 'fare'>>
type Case55 = Expect<Equal<Paths<{ [tag]?: Date } | undefined>, never>>
type Case56 = Expect<Equal<Paths<{ port?: {} } | Entry5>, 'port' | 'deck' | '12'>>
type Case57 = Expect<Equal<Paths<Entry6 | { readonly valueOf: true }>, 'id' | 'valueOf'>>
type Case58 = Expect<Equal<Paths<{ readonly deck: { x: boolean } } | { then?: Date; fare: Date }>, 'deck' | 'deck.x' | 'then' | 'fare'>>
type Case59 = Expect<Equal<Paths<{ name?: (id: number) => string } | { readonly toString: bigint }>, 'name' | 'toString'>>
type Case60 = Expect<Equal<Paths<{ seats: Date; toString?: symbol } | { readonly toString: false }>, 'seats' | 'toString'>>
type Case61 = Expect<Equal<Paths<{ readonly deck: {}; length: { (): void; calls: number } } | string>, 'deck' | 'length'>>
type Case62 = Expect<Equal<Paths<{ fare?: { (): void; calls: number }; readonly 1: true } | undefined>, 'fare' | '1'>>
type Case63 = Expect<Equal<Paths<{ constructor?: Date | null | undefined } | { port?: {} } | undefined>, 'constructor' | 'port'>>
type Case64 = Expect<Equal<Paths<{ readonly [mark]?: { fare: null } }>, never>>
type Case65 = Expect<Equal<Paths<{ x: {} } | Entry7>, 'x' | 'lastStop'>>
type Case66 = Expect<Equal<Paths<{ deck: () => void; readonly 0?: number } | { valueOf: {}; 1: () => void }>, 'deck' | '0' | 'valueOf' | '1'>>
type Case67 = Expect<Equal<Paths<{ fare: () => void } | { [mark]?: true }>, 'fare'>>
type Case68 = Expect<Equal<Paths<{ length: number; readonly then: { (): void; calls: number } } | { name?: {} }>, 'length' | 'then' | 'name'>>
type Case69 = Expect<Equal<Paths<{ readonly [tag]: null } | { toString: Date }>, 'toString'>>
type Case70 = Expect<Equal<Paths<{ id: {}; name?: Date } | Entry8>, 'id' | 'name' | 'constructor'>>
type Case71 = Expect<Equal<Paths<{ port?: {}; [tag]?: true } | { lastStop?: true }>, 'port' | 'lastStop'>>
type Case72 = Expect<Equal<Paths<{ constructor?: {} } | { length: (id: number) => string } | { readonly then: null }>, 'constructor' | 'length' | 'then'>>
type Case73 = Expect<Equal<Paths<{ x?: { [mark]: {} } | { then?: 'Oban' } } | null>, 'x' | 'x.then'>>
type Case74 = Expect<Equal<Paths<{ seats?: { readonly 12: 'Oban'; readonly seats: string | null } | null; x?: 'Oban' }>, 'seats' | 'seats.12' | 'seats.seats' | 'x'>>
type Case75 = Expect<Equal<Paths<{ 1: 'Oban'; constructor: bigint } | { [tag]: Date }>, '1' | 'constructor'>>
type Case76 = Expect<Equal<Paths<{ [mark]: { readonly 1: {}; [mark]?: {} } | string }>, never>>
type Case77 = Expect<Equal<Paths<{ port: 'Oban'; [tag]?: { constructor: () => void } }>, 'port'>>
type Case78 = Expect<Equal<Paths<{ 1: Entry9; length: { readonly lastStop?: number } }>, '1' | '1.1' | '1.x' | 'length' | 'length.lastStop'>>
type Case79 = Expect<Equal<Paths<{ readonly 1: { id?: Date } | { x?: { (): void; calls: number } } | string; name?: null }>, '1' | '1.id' | '1.x' | 'name'>>
type Case80 = Expect<Equal<Paths<{ [tag]: { (): void; calls: number } } | { seats: Date }>, 'seats'>>
type Case81 = Expect<Equal<Paths<{ readonly name: Entry10 | { seats: {} }; deck: undefined }>, 'name' | 'name.toString' | 'name.seats' | 'deck'>>
type Case82 = Expect<Equal<Paths<{ 12: bigint; [tag]: number | undefined } | { then: false }>, '12' | 'then'>>
type Case83 = Expect<Equal<Paths<Entry11 | { readonly 12: '' } | null>, 'deck' | 'deck.port' | '12'>>
type Case84 = Expect<Equal<Paths<Entry12 | string>, '0'>>
type Case85 = Expect<Equal<Paths<{ readonly length: number | undefined; readonly x: number } | { port: {}; x?: string } | string>, 'length' | 'x' | 'port'>>
type Case86 = Expect<Equal<Paths<{ length: 0 } | Entry13>, 'length'>>
type Case87 = Expect<Equal<Paths<Entry14 | { readonly 1?: bigint }>, 'deck' | 'deck.fare' | '1'>>
type Case88 = Expect<Equal<Paths<{ [tag]: { 0: number | undefined } | string; 12: undefined } | Date>, '12'>>
type Case89 = Expect<Equal<Paths<Entry16 | Entry15>, 'lastStop' | '1' | 'deck'>>
type Case90 = Expect<Equal<Paths<{ [tag]: {}; toString: { 0?: Date; name: false } | { toString?: Date } }>, 'toString' | 'toString.0' | 'toString.name' | 'toString.toString'>>
type Case91 = Expect<Equal<Paths<{ fare: { lastStop: { x?: { port: { x: () => void } } | string } | undefined } | { deck: Date } } | string>, 'fare' | 'fare.lastStop' | 'fare.lastStop.x' | 'fare.lastStop.x.port' | 'fare.lastStop.x.port.x' | 'fare.deck'>>
type Case92 = Expect<Equal<Paths<Entry17>, 'deck' | 'deck.name' | 'deck.name.name' | 'deck.constructor'>>
type Case93 = Expect<Equal<Paths<{ 0: { (): void; calls: number }; readonly [tag]: symbol } | { [tag]: bigint }>, '0'>>
type Case94 = Expect<Equal<Paths<{ [mark]: null; readonly port: symbol } | { fare?: string } | { valueOf?: {} }>, 'port' | 'fare' | 'valueOf'>>
type Case95 = Expect<Equal<Paths<{ [mark]: {}; length: number | undefined } | { 12: undefined; 1: null } | string>, 'length' | '12' | '1'>>
type Case96 = Expect<Equal<Paths<Entry18 | { [mark]: undefined }>, '12' | 'x'>>
type Case97 = Expect<Equal<Paths<{ x: string | null; constructor: { x: Date } | { [tag]?: Date | null | undefined } }>, 'x' | 'constructor' | 'constructor.x'>>
type Case98 = Expect<Equal<Paths<{ readonly seats: { [mark]: 7 } | null; 12: Date } | { readonly x: null; 12?: number }>, 'seats' | '12' | 'x'>>
type Case99 = Expect<Equal<Paths<Entry19>, never>>
type Case100 = Expect<Equal<Paths<{ readonly [mark]: { then: { (): void; calls: number } } | { x: Date }; 0: () => void }>, '0'>>
type Case101 = Expect<Equal<Paths<Entry20 | { readonly fare?: {} }>, 'port' | 'port.port' | 'id' | 'id.1' | 'fare'>>
type Case102 = Expect<Equal<Paths<{ port: Date; toString: { [tag]: true } | string } | { then: { (): void; calls: number } }>, 'port' | 'toString' | 'then'>>
type Case103 = Expect<Equal<Paths<{ readonly fare: { id?: { lastStop?: { (): void; calls: number } } }; readonly valueOf?: { valueOf: Date | null | undefined } }>, 'fare' | 'fare.id' | 'fare.id.lastStop' | 'valueOf' | 'valueOf.valueOf'>>
type Case104 = Expect<Equal<Paths<Entry21 | { [mark]: Date } | string>, 'constructor' | 'toString'>>
type Case105 = Expect<Equal<Paths<{ readonly then?: { id: { readonly seats: 'Oban' } | Date }; readonly deck: { lastStop?: { x: 7 } } | null } | { readonly seats?: string }>, 'then' | 'then.id' | 'then.id.seats' | 'deck' | 'deck.lastStop' | 'deck.lastStop.x' | 'seats'>>
type Case106 = Expect<Equal<Paths<{ [tag]: Entry22 }>, never>>
type Case107 = Expect<Equal<Paths<{ readonly deck: string | null } | { valueOf?: {}; constructor?: 'Oban' } | { [mark]?: null } | undefined>, 'deck' | 'valueOf' | 'constructor'>>
type Case108 = Expect<Equal<Paths<{ readonly toString: { readonly 1: { readonly valueOf?: null; [mark]?: () => void } }; name?: Date } | Date>, 'toString' | 'toString.1' | 'toString.1.valueOf' | 'name'>>
type Case109 = Expect<Equal<Paths<{ 12?: { (): void; calls: number }; lastStop: Entry23 | { then: {} } | { 0: {} } }>, '12' | 'lastStop' | 'lastStop.then' | 'lastStop.0'>>
type Case110 = Expect<Equal<Paths<{ [mark]?: { readonly id: Entry24 | { seats?: '' }; [mark]: null } }>, never>>
type Case111 = Expect<Equal<Paths<{ port: { readonly [tag]: {}; readonly 12: { (): void; calls: number } } | { readonly [tag]: Date } } | { then: (id: number) => string }>, 'port' | 'port.12' | 'then'>>
type Case112 = Expect<Equal<Paths<{ readonly length: { (): void; calls: number }; 1: Date } | { id: string } | Entry25>, 'length' | '1' | 'id' | '0'>>
type Case113 = Expect<Equal<Paths<{ name: { [mark]?: Date; name: undefined } } | { lastStop?: Date } | Entry26>, 'name' | 'name.name' | 'lastStop'>>
type Case114 = Expect<Equal<Paths<{ [tag]?: { 1: { port: { (): void; calls: number } }; readonly constructor: { x?: Date } | { [tag]?: Date; readonly seats: { (): void; calls: number } } } }>, never>>
type Case115 = Expect<Equal<Paths<{ readonly [mark]: Entry27; id: '' } | { 0?: Date } | Entry28>, 'id' | '0' | 'valueOf' | 'then'>>
type Case116 = Expect<Equal<Paths<{ readonly [tag]: undefined; 0?: {} } | { [mark]: Date | null | undefined; toString: Date } | { 0: boolean; toString?: string | null } | Date>, '0' | 'toString'>>
type Case117 = Expect<Equal<Paths<{ valueOf: { id?: { (): void; calls: number } } | { readonly x: number | undefined }; readonly lastStop: { readonly fare?: { (): void; calls: number }; id?: number | undefined } } | { readonly lastStop: 7 } | Date>, 'valueOf' | 'valueOf.id' | 'valueOf.x' | 'lastStop' | 'lastStop.fare' | 'lastStop.id'>>
type Case118 = Expect<Equal<Paths<{ readonly length: { port: { readonly 12?: Date; [mark]: { (): void; calls: number } } | { readonly deck: () => void } } | { length: string; readonly deck: {} }; [tag]: { then: undefined; 12: { readonly [mark]: 'Oban'; readonly 12: (id: number) => string } | { valueOf: number | undefined; readonly port?: {} } } | { deck?: {} } }>, 'length' | 'length.port' | 'length.port.12' | 'length.port.deck' | 'length.length' | 'length.deck'>>
