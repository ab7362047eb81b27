import { type Email, isEmail } from './template'

declare function send(to: Email): void
declare const typedIn: string
declare const signUps: string[]
declare const checked: Email

// case: makes an Email of a string that passes
if (isEmail(typedIn)) send(typedIn)

// case: gives a list of Emails from filter
const members: Email[] = signUps.filter(isEmail)

// case: leaves a string that fails a string
if (!isEmail(typedIn)) typedIn.trim()

// case: lets an Email be used as a string
{
  const text: string = checked
  checked.split('@')
}

// @ts-expect-error refuses an unchecked string
send(typedIn)

// @ts-expect-error refuses a literal that looks like an address
send('altos@choir.example')

// @ts-expect-error refuses a string that failed the check
if (!isEmail(typedIn)) send(typedIn)

// @ts-expect-error refuses a string made from an Email
send(checked.slice(1))
