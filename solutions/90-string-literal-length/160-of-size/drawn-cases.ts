// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1bc253c7c440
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
ofSize(null, 1)
// @ts-expect-error 18
ofSize(null, 2)
// @ts-expect-error 19
ofSize(null, 6)
// case: 20
ofSize('', 1000)
// case: 21
ofSize('abc', 0)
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
// case: 33
ofSize('', Math.random())
// case: 34
ofSize('abc', Math.random())
// @ts-expect-error 35
ofSize(code)
// case: 36
ofSize(code, 0)
// case: 37
ofSize(code, -1)
// @ts-expect-error 38
ofSize(code, 6n)
// @ts-expect-error 39
ofSize(code, '6')
// case: 40
ofSize(code, 2.5)
// case: 41
ofSize(code, 1000)
// case: 42
ofSize(code, Math.random())
// @ts-expect-error 43
{ if (ofSize(code, 0)) { const copy: typeof code = '' } }
// @ts-expect-error 44
{ if (ofSize(code, 0)) { const units: 0 = code.length } }
// @ts-expect-error 45
{ if (ofSize(code, 2)) { const units: 2 = code.length } }
// @ts-expect-error 46
{ if (ofSize(code, 1)) { const copy: typeof code = 'x' } }
// @ts-expect-error 47
{ if (ofSize(code, 16)) { const units: 16 = code.length } }
// @ts-expect-error 48
{ if (ofSize(code, 60)) { const units: 60 = code.length } }
// @ts-expect-error 49
{ if (ofSize(code, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 50
{ if (ofSize(code, 6)) { const copy: typeof code = spare } }
// case: 51
{ if (!ofSize(code, 0)) { const copy: typeof code = spare } }
// case: 52
{ if (!ofSize(code, 1)) { const copy: typeof code = spare } }
// case: 53
{ if (ofSize(code, 0)) { const units: typeof code.length = spare.length } }
// case: 54
{ if (ofSize(code, 6)) { const units: typeof code.length = spare.length } }
// case: 55
{ if (ofSize(code, 0)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 56
{ if (ofSize(code, 2)) { const plain: string = code.toUpperCase() + code; const same: string = code } }
// case: 57
{ if (ofSize(code, 0) && ofSize(spare, 0)) { const copy: typeof code = spare } }
// @ts-expect-error 58
{ if (ofSize(code, 0) && ofSize(spare, 6)) { const copy: typeof code = spare } }
// @ts-expect-error 59
{ if (ofSize(code, 1) && ofSize(spare, 16)) { const copy: typeof code = spare } }
// case: 60
{ if (ofSize(code, 16) && ofSize(spare, 16)) { const copy: typeof code = spare } }
