// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 59101b4b6485
import type { Equal, Expect } from '@type-challenges/utils'
import { unreachable } from './template'

// @ts-expect-error 1
{ function fare(vehicle: []) { unreachable(vehicle) } }
// @ts-expect-error 2
{ function fare(vehicle: {}) { unreachable(vehicle) } }
// @ts-expect-error 3
{ function fare(vehicle: any) { unreachable(vehicle) } }
// @ts-expect-error 4
{ function fare(vehicle: void) { unreachable(vehicle) } }
// @ts-expect-error 5
{ function fare(vehicle: number) { unreachable(vehicle) } }
// @ts-expect-error 6
{ function fare(vehicle: object) { unreachable(vehicle) } }
// @ts-expect-error 7
{ function fare(vehicle: string) { unreachable(vehicle) } }
// @ts-expect-error 8
{ function fare(vehicle: symbol) { unreachable(vehicle) } }
// @ts-expect-error 9
{ function fare(vehicle: never[]) { unreachable(vehicle) } }
// @ts-expect-error 10
{ function fare(vehicle: unknown) { unreachable(vehicle) } }
// @ts-expect-error 11
{ function fare(vehicle: () => never) { unreachable(vehicle) } }
// @ts-expect-error 12
{ function fare(vehicle: { kind: never }) { unreachable(vehicle) } }
// @ts-expect-error 13
{ function fare(vehicle: 0 | ''): number { return vehicle === '' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 14
{ function fare(vehicle: '' | 7): number { if (vehicle === 7) return 40; unreachable(vehicle) } }
// @ts-expect-error 15
{ function fare(vehicle: null | 0): number { return vehicle === 0 ? 40 : unreachable(vehicle) } }
// @ts-expect-error 16
{ function fare(vehicle: 'car' | 7): number { return vehicle === 7 ? 40 : unreachable(vehicle) } }
// @ts-expect-error 17
{ function fare(vehicle: 'van' | 0): number { return vehicle === 0 ? 40 : unreachable(vehicle) } }
// @ts-expect-error 18
{ function fare(vehicle: 7 | ''): number { if (vehicle === '') return 40; unreachable(vehicle) } }
// @ts-expect-error 19
{ function fare(vehicle: undefined | 7): number { return vehicle === 7 ? 40 : unreachable(vehicle) } }
// @ts-expect-error 20
{ function fare(vehicle: true | null): number { return vehicle === null ? 40 : unreachable(vehicle) } }
// case: 21
{ function fare(vehicle: 0 | 7): number { return vehicle === 0 ? 40 : vehicle === 7 ? 40 : unreachable(vehicle) } }
// case: 22
{ function fare(vehicle: '' | 7): number { return vehicle === '' ? 40 : vehicle === 7 ? 40 : unreachable(vehicle) } }
// case: 23
{ function fare(vehicle: 7 | ''): number { return vehicle === 7 ? 40 : vehicle === '' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 24
{ function fare(vehicle: false | 0): number { switch (vehicle) { case 0: return 40; default: unreachable(vehicle) } } }
// case: 25
{ function fare(vehicle: 0 | true): number { return vehicle === 0 ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// case: 26
{ function fare(vehicle: '' | false): number { return vehicle === '' ? 40 : vehicle === false ? 40 : unreachable(vehicle) } }
// @ts-expect-error 27
{ function fare(vehicle: 7 | false | ''): number { return vehicle === false ? 40 : vehicle === '' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 28
{ function fare(vehicle: true | 0 | 7): number { if (vehicle === 0) return 40; if (vehicle === 7) return 40; unreachable(vehicle) } }
// @ts-expect-error 29
{ function fare(vehicle: undefined | null | 7): number { return vehicle === null ? 40 : vehicle === 7 ? 40 : unreachable(vehicle) } }
// case: 30
{ function fare(vehicle: 0 | 'van'): number { if (vehicle === 0) return 40; if (vehicle === 'van') return 40; unreachable(vehicle) } }
// @ts-expect-error 31
{ function fare(vehicle: false | 7 | 'car'): number { switch (vehicle) { case 7: case 'car': return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 32
{ function fare(vehicle: '' | false | undefined): number { return vehicle === false ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// case: 33
{ function fare(vehicle: undefined | true): number { switch (vehicle) { case undefined: case true: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 34
{ function fare(vehicle: 'van' | null | false): number { if (vehicle === null) return 40; if (vehicle === false) return 40; unreachable(vehicle) } }
// @ts-expect-error 35
{ function fare(vehicle: null | '' | true | 7): number { switch (vehicle) { case '': case true: case 7: return 40; default: unreachable(vehicle) } } }
// case: 36
{ function fare(vehicle: false | 'van' | 0): number { switch (vehicle) { case false: case 'van': case 0: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 37
{ function fare(vehicle: true | '' | 0 | false): number { switch (vehicle) { case '': case 0: case false: return 40; default: unreachable(vehicle) } } }
// case: 38
{ function fare(vehicle: true | 7 | null): number { return vehicle === true ? 40 : vehicle === 7 ? 40 : vehicle === null ? 40 : unreachable(vehicle) } }
// @ts-expect-error 39
{ function fare(vehicle: '' | 'van' | 7 | null): number { switch (vehicle) { case 'van': case 7: case null: return 40; default: unreachable(vehicle) } } }
// case: 40
{ function fare(vehicle: '' | 'van' | true): number { return vehicle === '' ? 40 : vehicle === 'van' ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// case: 41
{ function fare(vehicle: '' | 0 | 'car' | 7): number { switch (vehicle) { case '': case 0: case 'car': case 7: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 42
{ function fare(vehicle: 7 | 0 | null | 'van'): number { return vehicle === 0 ? 40 : vehicle === null ? 40 : vehicle === 'van' ? 40 : unreachable(vehicle) } }
// case: 43
{ function fare(vehicle: 0 | true | 'van' | 7): number { switch (vehicle) { case 0: case true: case 'van': case 7: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 44
{ function fare(vehicle: 'van' | true | 'car' | null): number { return vehicle === true ? 40 : vehicle === 'car' ? 40 : vehicle === null ? 40 : unreachable(vehicle) } }
// @ts-expect-error 45
{ function fare(vehicle: 'car' | 'van' | '' | undefined): number { switch (vehicle) { case 'van': case '': case undefined: return 40; default: unreachable(vehicle) } } }
// case: 46
{ function fare(vehicle: false | true | 'car' | 0): number { switch (vehicle) { case false: case true: case 'car': case 0: return 40; default: unreachable(vehicle) } } }
// case: 47
{ function fare(vehicle: 'van' | '' | 7 | undefined): number { switch (vehicle) { case 'van': case '': case 7: case undefined: return 40; default: unreachable(vehicle) } } }
// case: 48
{ function fare(vehicle: undefined | 7 | 'car' | ''): number { switch (vehicle) { case undefined: case 7: case 'car': case '': return 40; default: unreachable(vehicle) } } }
// case: 49
{ function fare(vehicle: null | 'van' | 'car' | true): number { switch (vehicle) { case null: case 'van': case 'car': case true: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 50
{ function fare(vehicle: undefined | 'car' | 0 | true): number { if (vehicle === 'car') return 40; if (vehicle === 0) return 40; if (vehicle === true) return 40; unreachable(vehicle) } }
// case: 51
{ function fare(vehicle: null | undefined | 'car'): number { if (vehicle === null) return 40; if (vehicle === undefined) return 40; if (vehicle === 'car') return 40; unreachable(vehicle) } }
// case: 52
{ function fare(vehicle: 'car' | false | 0 | undefined): number { return vehicle === 'car' ? 40 : vehicle === false ? 40 : vehicle === 0 ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// case: 53
{ function fare(vehicle: true | '' | null | 0): number { if (vehicle === true) return 40; if (vehicle === '') return 40; if (vehicle === null) return 40; if (vehicle === 0) return 40; unreachable(vehicle) } }
// case: 54
{ function fare(vehicle: 7 | false | null | ''): number { if (vehicle === 7) return 40; if (vehicle === false) return 40; if (vehicle === null) return 40; if (vehicle === '') return 40; unreachable(vehicle) } }
