import { type Email, isEmail } from './template'

declare const section: string
declare const candidates: readonly string[]
declare const conductor: Email

// case: narrows after an early exit
function requireEmail(text: string): Email {
  if (!isEmail(text)) throw new Error(`Not an address: ${text.trim()}`)
  return text
}

// case: narrows the result of find
const firstValid: Email | undefined = candidates.find(isEmail)

// case: keeps string methods on a checked string
if (isEmail(section)) section.toLowerCase()

// @ts-expect-error refuses an address built with a template string
const built: Email = `${section}@choir.example` as const

// @ts-expect-error refuses an Email with text added
const extended: Email = conductor.concat('.uk')
