// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 68e40997821d
import { type Email, isEmail } from './template'

declare const checked: Email
declare const typed: string

// case: 1
isEmail('')
// case: 2
isEmail('no address')
// @ts-expect-error 3
{ const email: Email = 7 }
// @ts-expect-error 4
{ const email: Email = '' }
// @ts-expect-error 5
{ const email: Email = {} }
// @ts-expect-error 6
{ const email: Email = 'a@b' }
// @ts-expect-error 7
{ const email: Email = 'a@b.com' }
// @ts-expect-error 8
{ const email: Email = 'a@b.org' }
// @ts-expect-error 9
{ const email: Email = 'a.b@c.co.uk' }
// @ts-expect-error 10
{ const email: Email = 'a@b.example' }
// case: 11
isEmail(checked)
// @ts-expect-error 12
{ const email: Email = typed }
// @ts-expect-error 13
{ const email: Email = checked[0] }
// case: 14
{ const text: string = checked[0] }
// @ts-expect-error 15
{ const email: Email = checked + '' }
// case: 16
{ const text: string = checked + '' }
// case: 17
{ const texts: string[] = [checked] }
// @ts-expect-error 18
{ const email: Email = checked.trim() }
// case: 19
{ const text: string = checked.trim() }
// @ts-expect-error 20
{ const email: Email = checked.concat() }
// @ts-expect-error 21
{ const email: Email = checked.slice(1) }
// case: 22
{ const text: string = checked.concat() }
// case: 23
{ const text: string = checked.slice(1) }
// @ts-expect-error 24
{ const email: Email = checked.toString() }
// case: 25
{ const text: string = checked.toString() }
// @ts-expect-error 26
{ const email: Email = checked.toLowerCase() }
// case: 27
{ const text: string = checked.toLowerCase() }
// @ts-expect-error 28
{ const email: Email = `${typed}@${typed}.org` }
// case: 29
{ if (isEmail(typed)) { const email: Email = typed } }
// case: 30
{ const emails: Email[] = [typed, ''].filter(isEmail) }
// @ts-expect-error 31
{ if (!isEmail(typed)) { const email: Email = typed } }
// case: 32
{ if (!isEmail(typed)) { const copy: typeof typed = String(1) } }
