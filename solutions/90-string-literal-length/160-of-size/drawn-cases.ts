// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fea63d30a357
import type { Equal, Expect } from '@type-challenges/utils'
import { ofSize } from './template'

declare const code: string
declare const spare: string

// @ts-expect-error 1
ofSize(7, 0)
// @ts-expect-error 2
ofSize(7, 1)
// @ts-expect-error 3
ofSize(7, 2)
// @ts-expect-error 4
ofSize(7, 6)
// case: 5
ofSize('', 0)
// case: 6
ofSize('', 1)
// case: 7
ofSize('', 2)
// case: 8
ofSize('', 6)
// @ts-expect-error 9
ofSize(7, 16)
// @ts-expect-error 10
ofSize(7, 60)
// case: 11
ofSize('', -1)
// case: 12
ofSize('', 16)
// case: 13
ofSize('', 60)
// case: 14
ofSize('', 2.5)
// @ts-expect-error 15
ofSize(7, 1000)
// @ts-expect-error 16
ofSize(null, 0)
// @ts-expect-error 17
ofSize(null, 2)
// @ts-expect-error 18
ofSize(null, 6)
// case: 19
ofSize('', 1000)
// case: 20
ofSize('abc', 0)
// case: 21
ofSize('abc', 1)
// case: 22
ofSize('abc', 2)
// case: 23
ofSize('abc', 6)
// @ts-expect-error 24
ofSize(['a'], 1)
// @ts-expect-error 25
ofSize(null, 16)
// @ts-expect-error 26
ofSize(null, 60)
// case: 27
ofSize('abc', -1)
// case: 28
ofSize('abc', 16)
// case: 29
ofSize('abc', 60)
// case: 30
ofSize('abc', 2.5)
// @ts-expect-error 31
ofSize(null, 1000)
// case: 32
ofSize('abc', 1000)
// @ts-expect-error 33
ofSize(undefined, 1)
// case: 34
ofSize('', Math.random())
// case: 35
ofSize('abc', Math.random())
// @ts-expect-error 36
ofSize(code)
// case: 37
ofSize(code, 0)
// case: 38
ofSize(code, 1)
// case: 39
ofSize(code, 2)
// case: 40
ofSize(code, -1)
// case: 41
ofSize(code, 16)
// case: 42
ofSize(code, 60)
// @ts-expect-error 43
ofSize(code, 6n)
// @ts-expect-error 44
ofSize(code, '6')
// case: 45
ofSize(code, 2.5)
// case: 46
ofSize(code, 1000)
// @ts-expect-error 47
ofSize(code, null)
// @ts-expect-error 48
ofSize(code, undefined)
// case: 49
ofSize(code, Math.random())
// @ts-expect-error 50
{ if (ofSize(code, 0)) { const copy: typeof code = '' } }
// @ts-expect-error 51
{ if (ofSize(code, 0)) { const units: 0 = code.length } }
// @ts-expect-error 52
{ if (ofSize(code, 1)) { const units: 1 = code.length } }
// @ts-expect-error 53
{ if (ofSize(code, 2)) { const units: 2 = code.length } }
// @ts-expect-error 54
{ if (ofSize(code, 6)) { const units: 6 = code.length } }
// @ts-expect-error 55
{ if (ofSize(code, 1)) { const copy: typeof code = 'x' } }
// @ts-expect-error 56
{ if (ofSize(code, 16)) { const units: 16 = code.length } }
// @ts-expect-error 57
{ if (ofSize(code, 2)) { const copy: typeof code = 'xx' } }
// @ts-expect-error 58
{ if (ofSize(code, 60)) { const units: 60 = code.length } }
// @ts-expect-error 59
{ if (ofSize(code, 1000)) { const units: 1000 = code.length } }
// @ts-expect-error 60
{ if (ofSize(code, 6)) { const copy: typeof code = 'xxxxxx' } }
// @ts-expect-error 61
{ if (ofSize(code, 16)) { const copy: typeof code = 'xxxxxxxxxxxxxxxx' } }
// @ts-expect-error 62
{ if (ofSize(code, 60)) { const copy: typeof code = 'xxxxxxxxxxxxxxxx' } }
// @ts-expect-error 63
{ if (ofSize(code, 1000)) { const copy: typeof code = 'xxxxxxxxxxxxxxxx' } }
// @ts-expect-error 64
{ if (ofSize(code, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 65
{ if (ofSize(code, 1)) { const copy: typeof code = spare } }
// @ts-expect-error 66
{ if (ofSize(code, 2)) { const copy: typeof code = spare } }
// @ts-expect-error 67
{ if (ofSize(code, 6)) { const copy: typeof code = spare } }
// case: 68
{ if (!ofSize(code, 0)) { const copy: typeof code = spare } }
// case: 69
{ if (!ofSize(code, 1)) { const copy: typeof code = spare } }
// case: 70
{ if (!ofSize(code, 2)) { const copy: typeof code = spare } }
// case: 71
{ if (!ofSize(code, 6)) { const copy: typeof code = spare } }
// @ts-expect-error 72
{ if (ofSize(code, 16)) { const copy: typeof code = spare } }
// @ts-expect-error 73
{ if (ofSize(code, 60)) { const copy: typeof code = spare } }
// case: 74
{ if (!ofSize(code, 16)) { const copy: typeof code = spare } }
// case: 75
{ if (!ofSize(code, 60)) { const copy: typeof code = spare } }
// @ts-expect-error 76
{ if (ofSize(code, 1000)) { const copy: typeof code = spare } }
// case: 77
{ if (!ofSize(code, 1000)) { const copy: typeof code = spare } }
// case: 78
{ if (ofSize(code, 0)) { const units: typeof code.length = spare.length } }
// case: 79
{ if (ofSize(code, 1)) { const units: typeof code.length = spare.length } }
// case: 80
{ if (ofSize(code, 2)) { const units: typeof code.length = spare.length } }
// case: 81
{ if (ofSize(code, 6)) { const units: typeof code.length = spare.length } }
// case: 82
{ if (ofSize(code, 0)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 83
{ if (ofSize(code, 1)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 84
{ if (ofSize(code, 2)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 85
{ if (ofSize(code, 6)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 86
{ if (ofSize(code, 16)) { const units: typeof code.length = spare.length } }
// case: 87
{ if (ofSize(code, 60)) { const units: typeof code.length = spare.length } }
// case: 88
{ if (ofSize(code, 16)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 89
{ if (ofSize(code, 60)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 90
{ if (ofSize(code, 1000)) { const units: typeof code.length = spare.length } }
// case: 91
{ if (ofSize(code, 1000)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 92
{ if (ofSize(code, 0) && ofSize(spare, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 93
{ if (ofSize(code, 0) && ofSize(spare, 1)) { const copy: typeof code = spare } }
// @ts-expect-error 94
{ if (ofSize(code, 1) && ofSize(spare, 0)) { const copy: typeof code = spare } }
// case: 95
{ if (ofSize(code, 1) && ofSize(spare, 1)) { const copy: typeof code = spare } }
// @ts-expect-error 96
{ if (ofSize(code, 2) && ofSize(spare, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 97
{ if (ofSize(code, 2) && ofSize(spare, 1)) { const copy: typeof code = spare } }
// case: 98
{ if (ofSize(code, 2) && ofSize(spare, 2)) { const copy: typeof code = spare } }
// @ts-expect-error 99
{ if (ofSize(code, 6) && ofSize(spare, 2)) { const copy: typeof code = spare } }
// case: 100
{ if (ofSize(code, 6) && ofSize(spare, 6)) { const copy: typeof code = spare } }
// @ts-expect-error 101
{ if (ofSize(code, 0) && ofSize(spare, 60)) { const copy: typeof code = spare } }
// @ts-expect-error 102
{ if (ofSize(code, 1) && ofSize(spare, 16)) { const copy: typeof code = spare } }
// @ts-expect-error 103
{ if (ofSize(code, 1) && ofSize(spare, 60)) { const copy: typeof code = spare } }
// @ts-expect-error 104
{ if (ofSize(code, 16) && ofSize(spare, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 105
{ if (ofSize(code, 16) && ofSize(spare, 1)) { const copy: typeof code = spare } }
// @ts-expect-error 106
{ if (ofSize(code, 16) && ofSize(spare, 2)) { const copy: typeof code = spare } }
// @ts-expect-error 107
{ if (ofSize(code, 2) && ofSize(spare, 16)) { const copy: typeof code = spare } }
// @ts-expect-error 108
{ if (ofSize(code, 2) && ofSize(spare, 60)) { const copy: typeof code = spare } }
// @ts-expect-error 109
{ if (ofSize(code, 60) && ofSize(spare, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 110
{ if (ofSize(code, 60) && ofSize(spare, 6)) { const copy: typeof code = spare } }
// case: 111
{ if (ofSize(code, 16) && ofSize(spare, 16)) { const copy: typeof code = spare } }
// @ts-expect-error 112
{ if (ofSize(code, 16) && ofSize(spare, 60)) { const copy: typeof code = spare } }
// @ts-expect-error 113
{ if (ofSize(code, 60) && ofSize(spare, 16)) { const copy: typeof code = spare } }
// case: 114
{ if (ofSize(code, 60) && ofSize(spare, 60)) { const copy: typeof code = spare } }
// @ts-expect-error 115
{ if (ofSize(code, 0) && ofSize(spare, 1000)) { const copy: typeof code = spare } }
// @ts-expect-error 116
{ if (ofSize(code, 1000) && ofSize(spare, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 117
{ if (ofSize(code, 1000) && ofSize(spare, 6)) { const copy: typeof code = spare } }
// @ts-expect-error 118
{ if (ofSize(code, 16) && ofSize(spare, 1000)) { const copy: typeof code = spare } }
// @ts-expect-error 119
{ if (ofSize(code, 60) && ofSize(spare, 1000)) { const copy: typeof code = spare } }
// case: 120
{ if (ofSize(code, 1000) && ofSize(spare, 1000)) { const copy: typeof code = spare } }
