import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { eventOf, HISTORY_FILE, parseHistory } from '../../src/core/learning/history.ts'
import { HistoryFile, readHistory } from '../../src/disk/history-file.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { start } from '../support/cli.ts'
import { folder } from '../support/files.ts'

const hint = (id, time = 1) => eventOf({ kind: 'hint', id, number: 1 }, time)
const LINES = `${JSON.stringify(hint('élève'))}\n{"formatVersion":2}\n`
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

function addTo(content) {
  const root = folder({ [HISTORY_FILE]: content })
  const warnings = []
  const file = new HistoryFile(root, (message) => warnings.push(message))
  expect(file.add([hint('omit', 2)])).toBe(true)
  const aside = readdirSync(join(root, '.typedrill')).filter((name) => name.includes('damaged'))
  return {
    ...parseHistory(readFileSync(file.path, 'utf8')),
    warnings,
    aside: aside.map((name) => readFileSync(join(root, '.typedrill', name))),
  }
}

const BOTH = { events: [hint('élève'), hint('omit', 2)], foreign: ['{"formatVersion":2}'] }

test.each([
  ['a byte-order mark and CRLF', `\ufeff${LINES.replaceAll('\n', '\r\n')}`],
  ['UTF-16', utf16(LINES)],
  ['big-endian UTF-16', utf16(LINES).swap16()],
  ['no last line break', LINES.trim()],
])('a file with %s is not damaged', (_, content) => {
  expect(addTo(content)).toEqual({ history: BOTH, damaged: 0, warnings: [], aside: [] })
})

test.each([
  ['a line cut short', Buffer.from(`${LINES}{"formatVersion":1,"at":"20`)],
  ['binary rubbish', Buffer.concat([Buffer.from('PK\x03\x04\0\0\x01\n'), Buffer.from(LINES), Buffer.alloc(99, 0x81)])],
])('a file with %s is set aside whole, and its good lines are kept', (_, content) => {
  const warnings = [expect.stringMatching(/damaged.*2 good lines.*history\.damaged-/)]
  expect(addTo(content)).toEqual({ history: BOTH, damaged: 0, warnings, aside: [content] })
})

test("reading another's history changes nothing", () => {
  const root = folder({ [HISTORY_FILE]: `${LINES}rubbish` })
  expect(readHistory(root).events).toEqual([hint('élève')])
  expect(readdirSync(join(root, '.typedrill'))).toEqual(['history.jsonl'])
  expect(readHistory(join(root, 'nowhere')).events).toEqual([])
})

test('a folder in its place is set aside', () => {
  const root = folder()
  mkdirSync(join(root, HISTORY_FILE), { recursive: true })
  expect(new HistoryFile(root).add([hint('pick')])).toBe(true)
  expect(readHistory(root).events).toEqual([hint('pick')])
})

test('where nothing can be written, it warns once and remembers', () => {
  const warnings = []
  const file = new HistoryFile(folder({ '.typedrill': 'a file' }), (message) => warnings.push(message))
  expect([file.add([hint('a')]), file.add([hint('b')])]).toEqual([false, false])
  expect(file.read().events).toEqual([hint('a'), hint('b')])
  expect(warnings).toEqual([expect.stringContaining('No history is kept')])
})

test('merging twice adds nothing, and git ignores the file in any repository', () => {
  const root = folder()
  const file = new HistoryFile(root)
  expect([file.merge(BOTH), file.merge(BOTH)]).toEqual([3, 0])
  expect(readFileSync(join(root, '.typedrill', '.gitignore'), 'utf8')).toBe('*\n')
})

test('programs that write at once lose no line, even while each sets a damaged file aside', async () => {
  const root = folder({ [HISTORY_FILE]: `${LINES}rubbish\n` })
  const source = pathToFileURL(join(packageRoot, 'grader', 'src', 'disk', 'history-file.ts')).href
  const script = (name) => `
    import { appendFileSync } from 'node:fs'
    import { HistoryFile } from ${JSON.stringify(source)}
    const file = new HistoryFile(${JSON.stringify(root)})
    console.log('ready')
    process.stdin.resume().on('end', () => {
      for (let number = 0; number < 60; number++) {
        if (number % 10 === 0) appendFileSync(file.path, 'rubbish\\n')
        file.add([{ ...${JSON.stringify(hint(name))}, number }])
      }
    })`
  const writers = ['a', 'b', 'c'].map((name) =>
    start(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', script(name)]),
  )
  await Promise.all(writers.map(({ child, done }) => Promise.race([once(child.stdout, 'data'), done])))
  for (const { child } of writers) child.stdin.end()
  for (const { done } of writers) expect(await done).toMatchObject({ code: 0, stderr: '' })
  expect(readHistory(root).events).toHaveLength(181)
})
