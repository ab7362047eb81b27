import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { LspClient, uriOf } from '../../bench/lsp-client.ts'
import { processTree } from '../../bench/measure.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { BIN, typedrill, userEnv } from '../support/cli.ts'
import { challenge, folder, inSuite, PICK, RUNAWAY, suiteOf } from '../support/files.ts'
import { PICK_TEMPLATE } from '../support/handout.ts'

const POP =
  'export type Pop<T extends readonly unknown[]> =\n  T extends readonly [...infer Front, unknown] ? Front : []\n'
const POP_MUTABLE = POP.replace('readonly [...', '[...')
const WHOLE = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } }

async function editorOn(root, options = {}) {
  const client = await LspClient.start(root, { env: userEnv, ...options })
  onTestFinished(async () => expect(await client.stop()).toBe(0))
  const ask = (method, path, more = {}) =>
    client.request(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, ...more })
  return Object.assign(client, {
    ask,
    hover: async (path, text, word) => (await ask('hover', path, { position: at(text, word) }))?.contents.value,
    lenses: async (path) => (await ask('codeLens', path)).map(({ command }) => command.title),
    run: (name, path, more = {}) =>
      client.request('workspace/executeCommand', {
        command: `typedrill.${name}`,
        arguments: [{ uri: path && uriOf(path), ...more }],
      }),
    said: (method) => client.heard.filter((one) => one.method === method).map(({ params }) => params),
  })
}

async function course(id, options, ...others) {
  const root = suiteOf(id, ...others)
  const template = inSuite(root, challenge(id).templatePath)
  return { root, template, cases: join(dirname(template), 'test-cases.ts'), editor: await editorOn(root, options) }
}

function at(text, word) {
  const lines = text.slice(0, text.indexOf(word)).split('\n')
  return { line: lines.length - 1, character: lines.at(-1).length }
}

const under = (text, { range: { start, end } }) => text.split('\n')[start.line].slice(start.character, end.character)
const some = (found) => found.length > 0

describe('diagnostics', () => {
  test('a cause is put under its slip with no save, and goes when the slip is mended', async () => {
    const { editor, template, cases } = await course('pop')
    await editor.type(template)
    expect(await editor.diagnostics(template)).toEqual([])
    // An emoji is two units wide, and these line ends are two as well.
    const text = POP_MUTABLE.replace('  T', '  /* 🚆 */ T').replaceAll('\n', '\r\n')
    await editor.type(template, text)
    const [cause] = await editor.diagnostics(template, (found) => typeof found[0]?.code === 'string')
    expect(cause).toMatchObject({ source: 'typedrill', message: expect.stringContaining('readonly') })
    expect(under(text, cause)).toBe('[...infer Front, unknown]')
    const [failing] = await editor.diagnostics(cases, some)
    expect(under(readFileSync(cases, 'utf8'), failing)).toBe("Pop<readonly ['home', 'sound']>")
    expect(failing.message).toMatch(/for a readonly one\n.*\n +expected +\['home'\]\n +got +\[\]/)

    await editor.type(template, POP)
    expect(await editor.diagnostics(template)).toEqual([])
    await editor.diagnostics(cases, (found) => found.length === 0)
    expect(readFileSync(template, 'utf8')).toBe(challenge('pop').starter)
  })

  test('errors and broken rules are at their places, and a failure with no cause is on the export', async () => {
    const { editor, template } = await course('pick')
    const marks = async (text) => {
      await editor.type(template, text)
      return (await editor.diagnostics(template)).map((one) => [under(text, one), one.code, one.message])
    }
    expect(await marks(PICK.replace('T[P]', 'Missing'))).toEqual([['Missing', 2304, expect.any(String)]])
    expect(await marks('export type MyPick<T, K extends keyof T> = Pick<T, K>')).toEqual([
      ['Pick', 'forbidden-built-in', expect.any(String)],
    ])
    expect(await marks('// type MyPick\ntype Other = 1\nexport type MyPick<T, K extends keyof T> = [T, K]')).toEqual([
      ['MyPick', undefined, expect.stringMatching(/expected .*\n +got /)],
    ])
    expect(await marks(`${PICK}//${'x'.repeat(300_000)}`)).toEqual([
      [expect.any(String), undefined, expect.stringContaining('size limit')],
    ])
  })

  test('cases are graded as they are typed too, and closing takes the marks away', async () => {
    const { editor, template, cases } = await course('pop')
    await editor.type(template, POP)
    const text = `\n\n${readFileSync(cases, 'utf8').replace("['home']>, []>>", "['home']>, [1]>>")}`
    await editor.type(cases, text)
    const [failing] = await editor.diagnostics(cases, some)
    expect(under(text, failing)).toBe("Pop<['home']>")
    await editor.closeFile(template)
    await editor.closeFile(cases)
    await editor.diagnostics(cases, (found) => found.length === 0)
  })

  test('each of several open challenges gets its causes', async () => {
    const { editor, root, template } = await course('pop', {}, 'pick')
    await editor.type(template, POP_MUTABLE)
    await editor.type(join(root, PICK_TEMPLATE), PICK.replace('[P in K]', 'readonly [P in K]'))
    for (const path of [template, join(root, PICK_TEMPLATE)]) {
      await editor.diagnostics(path, (found) => typeof found[0]?.code === 'string')
    }
  })

  test('a new change cancels a check that would never end', async () => {
    const { editor, template } = await course('pick', {
      args: [BIN, 'lsp', '--stdio', '--timeout', '9999', '--memory', '8000'],
    })
    await editor.type(template, PICK + RUNAWAY)
    const hover = editor.hover(template, PICK + RUNAWAY, 'Row_h')
    await new Promise((resolve) => setTimeout(resolve, 500))
    await editor.type(template, PICK)
    expect(await editor.diagnostics(template)).toEqual([])
    expect(await hover).toBeUndefined()
  })

  test('a runaway type is reported, and the next check goes on', async () => {
    const { editor, template } = await course('pick', { args: [BIN, 'lsp', '--timeout', '1'] })
    await editor.type(template, PICK + RUNAWAY)
    expect((await editor.diagnostics(template))[0].message).toContain('past the')
    await editor.type(template, PICK)
    expect(await editor.diagnostics(template)).toEqual([])
  })

  test.runIf(process.platform === 'linux')('a dead compiler is replaced', async () => {
    const { editor, template } = await course('pop')
    await editor.type(template, POP_MUTABLE)
    await editor.diagnostics(template, (found) => typeof found[0]?.code === 'string')
    const compilers = processTree(editor.child.pid).slice(1)
    expect(compilers).not.toEqual([])
    for (const pid of compilers) process.kill(pid, 'SIGKILL')
    await editor.type(template, POP)
    expect(await editor.diagnostics(template)).toEqual([])
  })

  test('a broken challenge says why it has no verdict', async () => {
    const { editor, template } = await course('pop')
    writeFileSync(join(dirname(template), 'README.md'), '---\ndifficulty: odd\n---\n')
    await editor.type(template, POP)
    expect((await editor.diagnostics(template))[0].message).toMatch(/There is no verdict.*README/)
  })
})

test('hover gives values, and `// ^?` gets its reply, in a starter too', async () => {
  const { editor, template, cases } = await course('pop')
  const text = `${POP}/** [a](command:b) <img> */\ntype Try = Pop<[1, '\`\`\`', 3]>\n//   ^?\n`
  await editor.type(template, text)
  await editor.type(cases)
  expect(await editor.hover(template, text, 'Try')).toBe(
    "````typescript\ntype Try = [1, '```']\n````\n\n\\[a\\](command:b) \\<img\\>",
  )
  expect(await editor.hover(cases, readFileSync(cases, 'utf8'), "Pop<['home', 'net")).toContain(
    "Pop<['home', 'network', 'wifi']> = ['home', 'network']",
  )
  expect(await editor.ask('inlayHint', template, { range: WHOLE })).toMatchObject([
    { label: "[1, '```']", position: { line: 4, character: 7 } },
  ])
  await editor.type(template, `${challenge('pop').starter}//          ^?\n`)
  expect(await editor.ask('inlayHint', template, { range: WHOLE })).toMatchObject([{ label: 'unknown' }])
})

describe('commands', () => {
  test('hints come one at a time, and the lenses follow', async () => {
    const { editor, template } = await course('pop')
    const { hints } = challenge('pop')
    await editor.type(template, POP_MUTABLE)
    expect(await editor.lenses(template)).toEqual([
      expect.stringMatching(/^✗ .* cases fail$/),
      `Hint 1 of ${hints.length}`,
      'Trace',
      'Next challenge',
    ])
    expect((await editor.run('task', template)).markdown).not.toContain(hints[0])
    const { markdown } = await editor.run('hint', template)
    expect(markdown).toContain(hints[0])
    expect(markdown).not.toContain(hints[1])
    expect(editor.said('window/showMessage').at(-1).message).toBe(`Hint 1 of ${hints.length}: ${hints[0]}`)
    expect(await editor.lenses(template)).toContain(`Hint 2 of ${hints.length}`)
  })

  test('a trace is of a case or of the type at a place, and its rows know their code', async () => {
    const { editor, template, cases } = await course('pop', {
      capabilities: { window: { showDocument: { support: true } } },
    })
    const text = `${POP_MUTABLE}type Try = Pop<[1, 2]>\n`
    await editor.type(template, text)
    await editor.type(cases)
    const lens = (await editor.ask('codeLens', cases))[2].command
    const [step] = (await editor.request('workspace/executeCommand', lens)).rows
    expect(step).toMatchObject({ text: "Pop<readonly ['home', 'sound']>", result: '[]', wrong: expect.any(String) })
    expect(under(text, step.location)).toBe('[]')
    const shown = await editor.until(() => editor.said('window/showDocument')[0])
    expect(readFileSync(fileURLToPath(shown.uri), 'utf8')).toContain('does not extend')
    expect((await editor.run('trace', template, { position: at(text, 'Try') })).heading).toContain('gives [1]')
  })

  test('next passes over what is solved, and reset keeps the attempt', async () => {
    const { editor, root, template } = await course('pop', {}, 'pick', 'exclude')
    writeFileSync(join(root, PICK_TEMPLATE), PICK)
    await editor.type(template, POP)
    expect((await editor.run('next', template)).uri).toMatch(/exclude\/template.ts$/)
    await expect(editor.run('reset', template)).rejects.toThrow('Save the template first')
    writeFileSync(template, POP)
    const { message } = await editor.run('reset', template)
    expect(readFileSync(join(root, message.split(' ').at(-1)), 'utf8')).toBe(POP)
    expect(readFileSync(template, 'utf8')).toBe(challenge('pop').starter)
    await expect(editor.run('nothing', template)).rejects.toThrow('There is no command')
  })
})

describe('where it works', () => {
  test("a handout's own copy of the grader keeps to its `hints`", async () => {
    const dir = folder({ 'week.yaml': 'title: Week\nchallenges: [pop]\nhints: false\n' })
    const root = join(dir, 'handout')
    await typedrill(['init', root, '--assignment', join(dir, 'week.yaml')])
    symlinkSync(join(packageRoot, 'node_modules'), join(root, 'node_modules'), 'junction')
    expect(existsSync(join(root, 'solutions'))).toBe(false)
    const editor = await editorOn(root, { args: [join(root, '.grader', 'start.js'), 'lsp'] })
    const template = inSuite(root, challenge('pop').templatePath)
    await editor.type(template, POP_MUTABLE)
    expect(await editor.lenses(template)).not.toContainEqual(expect.stringContaining('Hint'))
    await expect(editor.run('hint', template)).rejects.toThrow('without hints')
    await expect(editor.run('solution', template)).rejects.toThrow('no solution')
    expect((await editor.run('trace', template)).rows[0].wrong).toBeUndefined()
    expect((await editor.diagnostics(template)).map((one) => under(POP_MUTABLE, one))).toEqual(['Pop'])
  })

  test('a fork of type-challenges, with the cases beside the answer or below it', async () => {
    const cases =
      "import type { Equal, Expect } from '../../utils'\n\ntype cases = [\n  Expect<Equal<First<[3, 2]>, 3>>,\n  Expect<Equal<First<[]>, never>>,\n]\n"
    const wrong = 'type First<T extends any[]> = T[0]\n'
    const root = folder({
      'questions/00014-easy-first/template.ts': 'type First<T extends any[]> = any\n',
      'questions/00014-easy-first/test-cases.ts': cases,
      'playground/easy/00014-easy-first.ts': `type First<T extends any[]> = any\n${cases}`,
    })
    const editor = await editorOn(root)
    const [template, pair, single] = [
      ...['template.ts', 'test-cases.ts'].map((name) => join(root, 'questions/00014-easy-first', name)),
      join(root, 'playground/easy/00014-easy-first.ts'),
    ]
    await editor.type(template, wrong)
    expect((await editor.diagnostics(pair, some)).map((one) => under(cases, one))).toEqual(['First<[]>'])
    await editor.type(pair)
    expect(await editor.hover(pair, cases, 'First<[3')).toContain('First<[3, 2]> = 3')

    const text = `\n\n${wrong}${cases}`
    await editor.type(single, text)
    const failing = (await editor.diagnostics(single)).find((one) => under(text, one) === 'First<[]>')
    expect(failing.message).toMatch(/expected +never\n +got +undefined/)
    await editor.type(single, text.replace('T[0]', 'T extends [] ? never : T[0]'))
    expect(await editor.diagnostics(single)).toEqual([])
  })

  test('outside a challenge it publishes nothing', async () => {
    const tests =
      "import type { Equal, Expect } from '@type-challenges/utils'\ntype Id<T> = T\ntype cases = [Expect<Equal<Id<1>, 2>>]\n"
    const root = folder({ 'src/types.test.ts': tests, 'src/template.ts': 'const wrong: number = ""\n' })
    const editor = await editorOn(root)
    for (const path of ['src/types.test.ts', 'src/template.ts'].map((name) => join(root, name))) {
      await editor.type(path)
      expect(await editor.lenses(path)).toEqual([])
      expect(await editor.ask('hover', path, { position: { line: 1, character: 6 } })).toBeNull()
      await expect(editor.run('hint', path)).rejects.toThrow('not part of a challenge')
    }
    expect(editor.heard).toEqual([])
  })

  test('there it offers only a trace, of the unsaved text and through other files', async () => {
    const last = 'export type Last<T> =\r\n  T extends [...unknown[], infer End] ? End : never\r\n'
    const root = folder({ 'last.ts': last, 'use.ts': '' })
    const editor = await editorOn(root)
    const text = "import type { Last } from './last'\nexport type Try = [Last<[1, 2]>, 0]\n"
    await editor.type(join(root, 'use.ts'), text)
    const traceAt = async (position) => {
      const range = { start: position, end: position }
      const offers = await editor.ask('codeAction', join(root, 'use.ts'), { range, context: { diagnostics: [] } })
      expect(offers.map(({ title }) => title)).toEqual(['Trace this type'])
      return editor.request('workspace/executeCommand', offers[0])
    }
    for (const word of ['Last<', '<[1']) {
      const [step] = (await traceAt(at(text, word))).rows
      expect(step).toMatchObject({ text: 'Last<[1, 2]>', result: '2', location: { uri: uriOf(join(root, 'last.ts')) } })
      expect(under(last, step.location)).toBe('End')
    }
    expect((await traceAt(at(text, 'export'))).heading).toContain('gives [2, 0]')
  })
})
