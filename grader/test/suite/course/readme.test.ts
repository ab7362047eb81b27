import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { plainFields } from '../../../src/suite/course/readme.ts'

test('front matter that is read without YAML is what YAML gives', () => {
  const pieces = ['Pick', 'a', ' ', ', ', "'", '(', ')', '-', '?', '1', 'e', 'True', 'null', ': ', ' #', '[', ']', '/']
  const value = fc.array(fc.constantFrom(...pieces, 'Pick', 'Omit'), { maxLength: 4 }).map((some) => some.join(''))
  const line = fc
    .tuple(fc.constantFrom('title', 'difficulty', 'forbid', 'points'), value, fc.boolean())
    .map(([name, text, isList]) => `${name}: ${isList ? `[${text}]` : text}\n`)
  let plain = 0
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), (lines) => {
    const fields = plainFields(lines.join(''))
    if (!fields) return
    plain++
    expect(fields).toEqual(parse(lines.join('')))
  })
  fc.assert(property, { seed: 15, numRuns: 5000 })
  expect(plain).toBeGreaterThan(100)
})
