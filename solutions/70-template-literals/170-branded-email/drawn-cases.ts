// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 22280f85c004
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
{ const email: Email = 'a@b.example' }
// case: 7
isEmail(checked)
// @ts-expect-error 8
{ const email: Email = typed }
// @ts-expect-error 9
{ const email: Email = checked[0] }
// case: 10
{ const text: string = checked[0] }
// @ts-expect-error 11
{ const email: Email = checked + '' }
// case: 12
{ const text: string = checked + '' }
// case: 13
{ const texts: string[] = [checked] }
// @ts-expect-error 14
{ const email: Email = checked.trim() }
// case: 15
{ const text: string = checked.trim() }
// @ts-expect-error 16
{ const email: Email = checked.concat() }
// @ts-expect-error 17
{ const email: Email = checked.slice(1) }
// case: 18
{ const text: string = checked.concat() }
// case: 19
{ const text: string = checked.slice(1) }
// @ts-expect-error 20
{ const email: Email = checked.toString() }
// case: 21
{ const text: string = checked.toString() }
// @ts-expect-error 22
{ const email: Email = checked.toLowerCase() }
// case: 23
{ const text: string = checked.toLowerCase() }
// @ts-expect-error 24
{ const email: Email = `${typed}@${typed}.org` }
// case: 25
{ if (isEmail(typed)) { const email: Email = typed } }
// case: 26
{ const emails: Email[] = [typed, ''].filter(isEmail) }
// @ts-expect-error 27
{ if (!isEmail(typed)) { const email: Email = typed } }
// case: 28
{ if (!isEmail(typed)) { const copy: typeof typed = String(1) } }
