// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ce931c5e8d7f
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
{ function fare(vehicle: '' | 0): number { if (vehicle === 0) return 40; unreachable(vehicle) } }
// @ts-expect-error 14
{ function fare(vehicle: 'car' | 7): number { return vehicle === 7 ? 40 : unreachable(vehicle) } }
// @ts-expect-error 15
{ function fare(vehicle: 0 | ''): number { if (vehicle === '') return 40; unreachable(vehicle) } }
// @ts-expect-error 16
{ function fare(vehicle: true | 7): number { if (vehicle === 7) return 40; unreachable(vehicle) } }
// @ts-expect-error 17
{ function fare(vehicle: 7 | null): number { return vehicle === null ? 40 : unreachable(vehicle) } }
// @ts-expect-error 18
{ function fare(vehicle: 0 | 'car'): number { return vehicle === 'car' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 19
{ function fare(vehicle: undefined | 7): number { return vehicle === 7 ? 40 : unreachable(vehicle) } }
// @ts-expect-error 20
{ function fare(vehicle: undefined | ''): number { return vehicle === '' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 21
{ function fare(vehicle: 'van' | 'car'): number { return vehicle === 'car' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 22
{ function fare(vehicle: false | true): number { if (vehicle === true) return 40; unreachable(vehicle) } }
// @ts-expect-error 23
{ function fare(vehicle: 'car' | undefined): number { return vehicle === undefined ? 40 : unreachable(vehicle) } }
// case: 24
{ function fare(vehicle: 0 | 7): number { return vehicle === 0 ? 40 : vehicle === 7 ? 40 : unreachable(vehicle) } }
// case: 25
{ function fare(vehicle: '' | 7): number { return vehicle === '' ? 40 : vehicle === 7 ? 40 : unreachable(vehicle) } }
// case: 26
{ function fare(vehicle: 7 | ''): number { return vehicle === 7 ? 40 : vehicle === '' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 27
{ function fare(vehicle: null | 7): number { switch (vehicle) { case 7: return 40; default: unreachable(vehicle) } } }
// case: 28
{ function fare(vehicle: 0 | true): number { return vehicle === 0 ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// case: 29
{ function fare(vehicle: 7 | true): number { return vehicle === 7 ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// case: 30
{ function fare(vehicle: 'van' | 7): number { return vehicle === 'van' ? 40 : vehicle === 7 ? 40 : unreachable(vehicle) } }
// case: 31
{ function fare(vehicle: '' | 'van'): number { return vehicle === '' ? 40 : vehicle === 'van' ? 40 : unreachable(vehicle) } }
// case: 32
{ function fare(vehicle: '' | false): number { return vehicle === '' ? 40 : vehicle === false ? 40 : unreachable(vehicle) } }
// @ts-expect-error 33
{ function fare(vehicle: 'car' | null | 0): number { return vehicle === null ? 40 : vehicle === 0 ? 40 : unreachable(vehicle) } }
// case: 34
{ function fare(vehicle: false | null): number { return vehicle === false ? 40 : vehicle === null ? 40 : unreachable(vehicle) } }
// case: 35
{ function fare(vehicle: true | 'car'): number { return vehicle === true ? 40 : vehicle === 'car' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 36
{ function fare(vehicle: null | false | 7): number { return vehicle === false ? 40 : vehicle === 7 ? 40 : unreachable(vehicle) } }
// case: 37
{ function fare(vehicle: 'car' | 0): number { switch (vehicle) { case 'car': case 0: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 38
{ function fare(vehicle: false | 0 | 'van'): number { return vehicle === 0 ? 40 : vehicle === 'van' ? 40 : unreachable(vehicle) } }
// case: 39
{ function fare(vehicle: 7 | true): number { if (vehicle === 7) return 40; if (vehicle === true) return 40; unreachable(vehicle) } }
// @ts-expect-error 40
{ function fare(vehicle: 0 | true | 'car'): number { return vehicle === true ? 40 : vehicle === 'car' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 41
{ function fare(vehicle: 7 | false | null): number { return vehicle === false ? 40 : vehicle === null ? 40 : unreachable(vehicle) } }
// @ts-expect-error 42
{ function fare(vehicle: 'van' | 7 | ''): number { if (vehicle === 7) return 40; if (vehicle === '') return 40; unreachable(vehicle) } }
// case: 43
{ function fare(vehicle: undefined | true): number { return vehicle === undefined ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// case: 44
{ function fare(vehicle: 'car' | undefined): number { return vehicle === 'car' ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// case: 45
{ function fare(vehicle: 0 | undefined): number { switch (vehicle) { case 0: case undefined: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 46
{ function fare(vehicle: false | 'van' | 0): number { switch (vehicle) { case 'van': case 0: return 40; default: unreachable(vehicle) } } }
// case: 47
{ function fare(vehicle: null | false): number { if (vehicle === null) return 40; if (vehicle === false) return 40; unreachable(vehicle) } }
// @ts-expect-error 48
{ function fare(vehicle: true | '' | 'car'): number { switch (vehicle) { case '': case 'car': return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 49
{ function fare(vehicle: '' | true | undefined): number { return vehicle === true ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// case: 50
{ function fare(vehicle: 0 | 7 | 'car'): number { switch (vehicle) { case 0: case 7: case 'car': return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 51
{ function fare(vehicle: 7 | undefined | 0): number { switch (vehicle) { case undefined: case 0: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 52
{ function fare(vehicle: 'car' | '' | 'van'): number { if (vehicle === '') return 40; if (vehicle === 'van') return 40; unreachable(vehicle) } }
// @ts-expect-error 53
{ function fare(vehicle: null | '' | 7 | 0): number { switch (vehicle) { case '': case 7: case 0: return 40; default: unreachable(vehicle) } } }
// case: 54
{ function fare(vehicle: 7 | 'van' | ''): number { switch (vehicle) { case 7: case 'van': case '': return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 55
{ function fare(vehicle: false | undefined | true): number { return vehicle === undefined ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// @ts-expect-error 56
{ function fare(vehicle: 'van' | undefined | false): number { return vehicle === undefined ? 40 : vehicle === false ? 40 : unreachable(vehicle) } }
// case: 57
{ function fare(vehicle: null | true | 0): number { switch (vehicle) { case null: case true: case 0: return 40; default: unreachable(vehicle) } } }
// case: 58
{ function fare(vehicle: 0 | 'van' | true): number { switch (vehicle) { case 0: case 'van': case true: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 59
{ function fare(vehicle: true | '' | 0 | false): number { switch (vehicle) { case '': case 0: case false: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 60
{ function fare(vehicle: undefined | null | 'van'): number { if (vehicle === null) return 40; if (vehicle === 'van') return 40; unreachable(vehicle) } }
// case: 61
{ function fare(vehicle: 'van' | 'car' | ''): number { switch (vehicle) { case 'van': case 'car': case '': return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 62
{ function fare(vehicle: 'van' | false | '' | 7): number { switch (vehicle) { case false: case '': case 7: return 40; default: unreachable(vehicle) } } }
// case: 63
{ function fare(vehicle: false | 0 | true): number { return vehicle === false ? 40 : vehicle === 0 ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// case: 64
{ function fare(vehicle: null | '' | true): number { return vehicle === null ? 40 : vehicle === '' ? 40 : vehicle === true ? 40 : unreachable(vehicle) } }
// case: 65
{ function fare(vehicle: 'car' | true | null): number { switch (vehicle) { case 'car': case true: case null: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 66
{ function fare(vehicle: 7 | 'van' | '' | null): number { switch (vehicle) { case 'van': case '': case null: return 40; default: unreachable(vehicle) } } }
// case: 67
{ function fare(vehicle: '' | 0 | 'car' | 7): number { switch (vehicle) { case '': case 0: case 'car': case 7: return 40; default: unreachable(vehicle) } } }
// case: 68
{ function fare(vehicle: true | undefined | 0): number { switch (vehicle) { case true: case undefined: case 0: return 40; default: unreachable(vehicle) } } }
// case: 69
{ function fare(vehicle: undefined | 7 | null): number { switch (vehicle) { case undefined: case 7: case null: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 70
{ function fare(vehicle: '' | false | 7 | 'car'): number { return vehicle === false ? 40 : vehicle === 7 ? 40 : vehicle === 'car' ? 40 : unreachable(vehicle) } }
// case: 71
{ function fare(vehicle: 'van' | 0 | null | 7): number { switch (vehicle) { case 'van': case 0: case null: case 7: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 72
{ function fare(vehicle: 0 | null | 'car' | false): number { switch (vehicle) { case null: case 'car': case false: return 40; default: unreachable(vehicle) } } }
// case: 73
{ function fare(vehicle: '' | 7 | 0): number { if (vehicle === '') return 40; if (vehicle === 7) return 40; if (vehicle === 0) return 40; unreachable(vehicle) } }
// case: 74
{ function fare(vehicle: 7 | false | 'van' | 0): number { switch (vehicle) { case 7: case false: case 'van': case 0: return 40; default: unreachable(vehicle) } } }
// case: 75
{ function fare(vehicle: null | 0 | false | ''): number { switch (vehicle) { case null: case 0: case false: case '': return 40; default: unreachable(vehicle) } } }
// case: 76
{ function fare(vehicle: undefined | null | 'car'): number { switch (vehicle) { case undefined: case null: case 'car': return 40; default: unreachable(vehicle) } } }
// case: 77
{ function fare(vehicle: 'car' | false | true | 7): number { switch (vehicle) { case 'car': case false: case true: case 7: return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 78
{ function fare(vehicle: null | true | 0 | undefined): number { return vehicle === true ? 40 : vehicle === 0 ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// @ts-expect-error 79
{ function fare(vehicle: undefined | 'van' | true | false): number { switch (vehicle) { case 'van': case true: case false: return 40; default: unreachable(vehicle) } } }
// case: 80
{ function fare(vehicle: true | 'van' | undefined): number { return vehicle === true ? 40 : vehicle === 'van' ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// @ts-expect-error 81
{ function fare(vehicle: '' | undefined | 'car' | 'van'): number { switch (vehicle) { case undefined: case 'car': case 'van': return 40; default: unreachable(vehicle) } } }
// @ts-expect-error 82
{ function fare(vehicle: 'car' | true | null | undefined): number { return vehicle === true ? 40 : vehicle === null ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// @ts-expect-error 83
{ function fare(vehicle: false | 'car' | 0 | 7): number { if (vehicle === 'car') return 40; if (vehicle === 0) return 40; if (vehicle === 7) return 40; unreachable(vehicle) } }
// case: 84
{ function fare(vehicle: 7 | undefined | 'car' | null): number { switch (vehicle) { case 7: case undefined: case 'car': case null: return 40; default: unreachable(vehicle) } } }
// case: 85
{ function fare(vehicle: true | false | undefined | ''): number { switch (vehicle) { case true: case false: case undefined: case '': return 40; default: unreachable(vehicle) } } }
// case: 86
{ function fare(vehicle: 0 | '' | null | 'van'): number { return vehicle === 0 ? 40 : vehicle === '' ? 40 : vehicle === null ? 40 : vehicle === 'van' ? 40 : unreachable(vehicle) } }
// case: 87
{ function fare(vehicle: false | 7 | '' | 'car'): number { return vehicle === false ? 40 : vehicle === 7 ? 40 : vehicle === '' ? 40 : vehicle === 'car' ? 40 : unreachable(vehicle) } }
// @ts-expect-error 88
{ function fare(vehicle: 7 | true | 'van' | null): number { if (vehicle === true) return 40; if (vehicle === 'van') return 40; if (vehicle === null) return 40; unreachable(vehicle) } }
// case: 89
{ function fare(vehicle: true | '' | undefined | false): number { return vehicle === true ? 40 : vehicle === '' ? 40 : vehicle === undefined ? 40 : vehicle === false ? 40 : unreachable(vehicle) } }
// case: 90
{ function fare(vehicle: 'car' | 'van' | null | undefined): number { return vehicle === 'car' ? 40 : vehicle === 'van' ? 40 : vehicle === null ? 40 : vehicle === undefined ? 40 : unreachable(vehicle) } }
// case: 91
{ function fare(vehicle: undefined | 'van' | false | 'car'): number { if (vehicle === undefined) return 40; if (vehicle === 'van') return 40; if (vehicle === false) return 40; if (vehicle === 'car') return 40; unreachable(vehicle) } }
