import fc from 'fast-check'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import { PLAIN } from '../../src/core/report/style.ts'
import { markdownLines } from '../../src/practice/markdown.ts'

const render = (markdown: string, width = 30) => markdownLines(markdown, { ...PLAIN, width }).join('\n')

test.each([
  ['# Title\n\nOne **bold**\nline.', 'Title\n\nOne bold line.'],
  ['- a list item that is long enough to wrap\n  - inner', '• a list item that is long\n  enough to wrap\n  • inner'],
  ['3. three\n4. four', '3. three\n4. four'],
  ['Box<T> &amp; `a &amp; b`', 'Box<T> & `a &amp; b`'],
  ['[a](../a) <b>[b](https://b.example)</b>', 'a b (https://b.example)'],
  ['> quoted', '│ quoted'],
  ['| a | b |\n| - | - |\n| 日本 | `x \\| y` |', 'a     b\n────  ───────\n日本  `x | y`'],
  [`| a | b |\n| - | - |\n| ${'x'.repeat(20)} | ${'y'.repeat(20)} |`, `a: ${'x'.repeat(20)}\nb: ${'y'.repeat(20)}`],
  ['```ts\ntype Long = Something<Else> // => 1\n```', '  type Long = Something<Else>\n    // => 1'],
])('renders %j', (markdown, text) => {
  expect(render(markdown)).toBe(text)
})

test('prose keeps its words, within the width', () => {
  const words = fc.array(fc.stringMatching(/^[a-z日é]{1,5}$/), { minLength: 1, maxLength: 40 })
  const property = fc.property(words, fc.integer({ min: 10, max: 60 }), (list, width) => {
    const text = render(list.join(' '), width)
    expect(text.split(/\s/)).toEqual(list)
    expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(width)
  })
  fc.assert(property, { seed: 5 })
})

test('no markup lets a control character through', () => {
  const piece = fc.constantFrom(
    '\x1b[2J',
    '\x07',
    '&#27;',
    '`',
    '```\n',
    '\n',
    '[a](https://',
    ')',
    '<b>',
    '- ',
    '|',
    'a',
  )
  const property = fc.property(fc.array(piece), (pieces) => {
    expect(render(pieces.join(''))).not.toMatch(/[^\P{Cc}\n]/u)
  })
  fc.assert(property, { seed: 5 })
})
