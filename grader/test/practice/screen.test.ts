import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import fc from 'fast-check'
import picocolors from 'picocolors'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import { PLAIN } from '../../src/core/report/style.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { frameOf } from '../../src/practice/screen/frame.ts'
import { View } from '../../src/practice/screen/view.ts'
import { until } from '../support/cli.ts'
import { PICK_WITHOUT_MODIFIERS, suiteOf } from '../support/files.ts'
import { save, sessionIn, templateOf } from './support.ts'

const COLOURED = { ...PLAIN, colors: picocolors.createColors(true) }

async function screenIn(dir: string) {
  const practice = await sessionIn(dir)
  const view = new View(practice.session, (path) => path)
  await practice.settled()
  const frame = (size) => frameOf(practice.session, view, size, COLOURED)
  const text = (rows = 24) => stripVTControlCharacters(frame({ columns: 80, rows }).join('\n'))
  const press = (...keys: string[]) => {
    for (const key of keys) view.press(key)
    return text()
  }
  return { ...practice, view, frame, text, press }
}

test('leads with the task, then with the verdict, and never keeps the verdict of an older text', async () => {
  const dir = suiteOf('pick', 'omit')
  const { session, standing, text, press, reaches } = await screenIn(dir)
  expect(text()).toMatch(/unattempted\n.*040-pick.template\.ts\n─+\nA library's search page/)
  await until(() => standing('pick').details)
  expect(text(200)).toMatch(/✗ keeps only the named key[\s\S]*got +unknown/)

  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  await reaches('pick', 'failed')
  await until(() => standing('pick').details)
  expect(text(30)).toMatch(/known slip[\s\S]*expected +\{ pages\?: number \}\n +got +\{ pages: number \| undefined \}/)
  expect(text(200)).toMatch(/✓ keeps only the named key[\s\S]*A library's search page/)

  const whileChecking = new Promise((resolve) => session.once('edit', () => resolve(text())))
  save(dir, 'pick')
  expect(await whileChecking).not.toMatch(/failed|expected/)
  await until(() => standing('pick').details?.costs)
  expect(text()).toMatch(/Press Enter to go on to omit\.\nCost: \d+ type instantiations; the reference/)
  expect(text()).toContain('Press s for the solution and 1 other way to solve it.')
  expect(text()).not.toContain('All done')
  press('s')
  expect(text(200)).toMatch(/Key filter\n[\s\S]*yours takes \d+/)
})

test('gives hints one at a time, in view, and asks before showing the solution of an unsolved challenge', async () => {
  const { press } = await screenIn(suiteOf('pick', 'omit'))
  expect(press('h')).toContain('Hint 1 of 2')
  expect(press('end')).not.toContain('Hint 2')
  expect(press('h')).toContain('Hint 2 of 2')
  expect(press('h')).toContain('That was the last hint.')
  expect(press('s')).toContain('Show the solution? (y/n)')
  expect(press('n')).toMatch(/^Pick(?![\s\S]*reference solution)/)
  expect(press('s', 'y')).toContain('The reference solution of pick')
  expect(press('n')).toMatch(/^Omit(?![\s\S]*reference solution)/)
  expect(press('n')).toContain('This is the last challenge.')
})

test('a question does not outlast the challenge that it was about', async () => {
  const dir = suiteOf('pick', 'omit')
  const { press, reaches } = await screenIn(dir)
  expect(press('r')).toContain('Put back the starter of pick?')
  save(dir, 'omit')
  await reaches('omit', 'passed')
  expect(press('y')).not.toMatch(/Reset|already/)
  expect(press('s')).toContain('The reference solution of omit')
})

test('searches the list by name and by status', async () => {
  const dir = suiteOf('keys-of', 'pick', 'omit')
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  const { press, view } = await screenIn(dir)
  expect(press('l')).toMatch(/ {2}· keys-of +unattempted.*\n› ✗ pick +failed/)
  expect(press(...'fail')).toMatch(/1 of 3\n─+\n› ✗ pick/)
  expect(view.press('q')).toBeUndefined()
  expect(press('return')).toContain('No challenge matches.')
  expect(press('escape', 'l', 'down', 'down', 'down', 'return')).toMatch(/^Omit/)
  expect(view.press('q')).toBe('quit')
})

test('a handout offers no solution, and a missing file can be put back', async () => {
  const dir = suiteOf('pick')
  removeTree(join(dir, 'solutions'))
  removeTree(templateOf(dir, 'pick'))
  const { press, text } = await screenIn(dir)
  expect(text()).toContain('The file is missing.')
  expect(text()).not.toContain('s solution')
  expect(press('s')).toContain('no solution for pick')
  press('r', 'y')
  expect(readFileSync(templateOf(dir, 'pick'), 'utf8')).toContain('MyPick')
})

test('whatever is pressed, the frame fits the terminal and holds no control character of an answer', async () => {
  const dir = suiteOf('keys-of', 'pick')
  save(dir, 'keys-of', `export type KeysOf<T> = '${'日本語😀\\u001b[2J'.repeat(20)}'`)
  save(dir, 'pick', 'export type MyPick<T, K> = \tNope // \x1b]0;title\x07 日本語')
  const { view, frame } = await screenIn(dir)
  const key = fc.constantFrom(...'hnplts日 y', 'escape', 'return', 'up', 'down', 'pagedown', 'end', 'backspace')
  const size = fc.record({ columns: fc.integer({ min: 4, max: 130 }), rows: fc.integer({ min: 1, max: 40 }) })
  const property = fc.property(fc.array(key, { maxLength: 4 }), size, (keys, { columns, rows }) => {
    for (const one of keys) view.press(one)
    const lines = frame({ columns, rows })
    expect(lines).toHaveLength(rows)
    expect(lines.filter((line) => stringWidth(line) > columns)).toEqual([])
    expect(lines.join('').replace(/\p{Cc}\[\d+m/gu, '')).not.toMatch(/\p{Cc}/u)
  })
  fc.assert(property, { seed: 5, numRuns: 60 })
})

const REVERSE = `export type Reverse<T extends readonly unknown[]> = T extends readonly [infer First, ...infer Rest]
  ? [...Reverse<Rest>, First]
  : never`

test('causes follow the verdict, and the trace opens at the wrong step and follows a save', async () => {
  const dir = suiteOf('reverse')
  const { session, standing, text, press, reaches } = await screenIn(dir)
  const atVerdict = new Promise((resolve) =>
    session.on('change', () => standing('reverse').result?.status === 'failed' && resolve(text())),
  )
  save(dir, 'reverse', REVERSE)
  expect(await atVerdict).not.toContain('Mending this')
  await until(() => standing('reverse').details)
  expect(text()).toMatch(/3 \| : never\n +~~~~~\n[\s\S]*Mending this/)
  expect(text(200)).toMatch(/(\d+) of \1 hidden cases fail/)

  press('x')
  await until(() => text().includes('→ never'))
  expect(text()).toMatch(/›.*▾ ↳ Reverse<\[\]> → never[\s\S]*3 \| : never\n +~~~~~\nThe first `never`/)
  expect(press('left')).toMatch(/›.*▸ ↳ Reverse<\[\]>/)
  expect(press('up', 'right', 'down')).toMatch(/›.*extends readonly \[infer First[\s\S]*1 \| /)
  save(dir, 'reverse')
  await reaches('reverse', 'passed')
  await until(() => /✓.*\n +Reverse</.test(text()))
  expect(press('escape')).toContain('All done')
})
