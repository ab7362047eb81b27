import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeText } from '../../src/core/base/decode.ts'
import { closeTo, printable } from '../../src/core/base/words.ts'
import { formatJson } from '../../src/core/report/json.ts'
import { wrap } from '../../src/core/report/style.ts'

const SAVES = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-32': (text) => Buffer.from(Uint32Array.from([...`\ufeff${text}`], (char) => char.codePointAt(0)).buffer),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a closing Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
}

test.each(Object.entries(SAVES))('a file saved as %s reads as the clean one', (_, save) => {
  const comment = fc.string({ unit: fc.constantFrom(...'ab é中😀\n\t'), maxLength: 20 })
  fc.assert(
    fc.property(comment, (words) => {
      const text = `/* ${words} */\nexport type Answer = 42\n`
      expect(decodeText(save(text))).toEqual({ text })
    }),
    { seed: 1 },
  )
})

test('a legacy code page is read line by line', () => {
  const bytes = Buffer.concat([Buffer.from([0x2f, 0x2f, 0x93, 0xe9, 0x94, 0x0a]), Buffer.from("type A = '😀'")])
  expect(decodeText(bytes)).toEqual({ text: "//“é”\ntype A = '😀'" })
})

test('a binary file is not taken for text', () => {
  expect(decodeText(Buffer.from('PK\x03\x04word/'))).toEqual({ binary: 'a zip archive or a Word document' })
  expect(decodeText(Uint8Array.from({ length: 512 }, (_, at) => (at * 37) % 256))).toEqual({ binary: 'a binary file' })
  expect(decodeText(new Uint8Array(64))).toEqual({ binary: 'a binary file' })
})

const hostile = fc.string({
  unit: fc.constantFrom(...'\x1b\x07\x9b\r\0\u202e\n a', '::', '##[', 'x'.repeat(15)),
  maxLength: 40,
  size: 'max',
})

test("a user's text can neither drive a terminal nor command a CI log, even when wrapped", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(wrap(printable(text), 20).join('\n')).not.toMatch(/[^\P{Cc}\n]|\u202e|##\[|^\s*::/mu)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('JSON is safe to print, and still the same data', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(JSON.parse(formatJson({ text }))).toEqual({ text })
      expect(formatJson({ text })).not.toMatch(/[^\P{Cc}\n]|\u202e|##\[/u)
    }),
    { seed: 1 },
  )
})

test.each([
  ['pcik', 'pick'],
  ['string-lenght', 'string-length'],
  ['MyPick', 'pick'],
  ['utility', 'utility-types'],
])('%s is nearest to %s', (typed, id) => {
  expect(closeTo(typed, ['pop', 'zip', 'pick', 'split', 'string-length-long', 'string-length', 'utility-types'])).toBe(
    id,
  )
})
