// Each main command once, in a path with spaces and accents. .ci/run also runs this on Windows' own Node and compiler.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { ASSIGNMENT, OMIT, rowsOf, zip } from '../support/class.ts'
import { BIN, start, typedrill, until } from '../support/cli.ts'
import { challenge, folder, inSuite, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../support/files.ts'

const pick = challenge('pick')

test('a learner makes a workspace, and uses grade, explain, watch and reset in it', async () => {
  const cwd = join(folder(), 'mes réponses')
  const run = (...args) => typedrill(args, { cwd })
  expect((await typedrill(['init', cwd, '--suite', suiteOf('pick')])).code).toBe(0)
  const template = inSuite(cwd, pick.templatePath)
  const save = (text) => writeFiles('', { [template]: text.replaceAll('\n', '\r\n') })

  save(PICK_WITHOUT_MODIFIERS)
  const graded = await run('grade', '--format', 'json')
  expect([graded.code, JSON.parse(graded.stdout).challenges]).toMatchObject([1, [{ id: 'pick', status: 'failed' }]])
  expect((await run('explain', 'pick', '--type', "MyPick<{ é: 1; b: 2 }, 'é'>")).stdout).toMatch(/\{ '?é'?: 1 \}/)

  const watch = start(process.execPath, [BIN, 'watch'], { cwd })
  const stop = () => watch.child.kill() && watch.done
  onTestFinished(stop)
  const shows = (text) => until(() => watch.output.stdout.includes(text) || watch.child.exitCode !== null)
  await shows('pick failed')
  save(PICK)
  await shows('pick passed')
  expect(watch.output.stdout.match(/^pick \S+/gm)).toEqual(['pick failed', 'pick passed'])
  await stop()

  expect((await run('reset', 'pick')).code).toBe(0)
  expect(readFileSync(template, 'utf8')).toBe(pick.starter)
  expect(readFileSync(join(cwd, '.typedrill/backups/pick.1.ts'), 'utf8')).toBe(PICK.replace('\n', '\r\n'))
})

test('a teacher grades a class, and grades it again over the first results', async () => {
  const cwd = folder({
    'semaine 1.yml': ASSIGNMENT,
    'élèves/Zoë Ng/pick.ts': PICK,
    'élèves/Łukasz.zip': zip({ 'omit.ts': OMIT }),
  })
  const marks = async () => {
    const { code } = await typedrill(['class', 'élèves', '--assignment', 'semaine 1.yml', '--out', 'résultats'], {
      cwd,
    })
    const [headings, ...rows] = rowsOf(readFileSync(join(cwd, 'résultats', 'grades.csv'), 'utf8'))
    return { code, ...Object.fromEntries(rows.map((row) => [row[0], row[headings.indexOf('points')]])) }
  }
  expect(await marks()).toEqual({ code: 0, 'Zoë Ng': '1', Łukasz: '3' })
  writeFiles(cwd, { 'élèves/Zoë Ng/omit.ts': OMIT })
  expect(await marks()).toEqual({ code: 0, 'Zoë Ng': '4', Łukasz: '3' })
})
