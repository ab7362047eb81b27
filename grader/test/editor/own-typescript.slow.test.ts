// VS Code brings an older TypeScript than the grader's. It must find no error in a right answer or its visible cases.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { codeServerInstall } from '../../scripts/code-server.ts'
import { readAlternatives, readSolution } from '../../src/suite/course/solutions.ts'
import { challenge, course } from '../support/files.ts'

const ts = createRequire(join(codeServerInstall().home, 'lib', 'vscode', 'extensions', 'package.json'))('typescript')
const parsed = new Map()

/** With the challenge's own tsconfig.json, as the editor has it. */
function errorsOf({ dir, templatePath }, answer) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(dir, 'tsconfig.json'), {}, ts.sys)
  const host = ts.createCompilerHost(options)
  const read = host.getSourceFile
  host.getSourceFile = (path, version) => {
    if (path === templatePath) return ts.createSourceFile(path, answer, version)
    if (!parsed.has(path)) parsed.set(path, read(path, version))
    return parsed.get(path)
  }
  return ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options, host)).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${line?.trim().slice(0, 80)}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 120)}`
  })
}

test('it is an older compiler, and it does mark a wrong answer', () => {
  expect(Number.parseInt(ts.version, 10)).toBeLessThan(7)
  expect(errorsOf(challenge('string-length'), challenge('string-length').starter)).not.toEqual([])
})

test('it marks no reference solution, and no alternative', () => {
  const errors = course.entries.flatMap((entry) =>
    [readSolution(entry), ...readAlternatives(entry)].flatMap(({ path, text }) =>
      errorsOf(entry, text).map((error) => `${path.slice(course.root.length)} ${error}`),
    ),
  )
  expect(errors).toEqual([])
})
