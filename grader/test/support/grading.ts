import { afterAll } from 'vitest'
import { Grader } from '../../src/runner/grader.ts'
import type { GraderOptions } from '../../src/runner/options.ts'
import { challenge } from './files.ts'

/** Grades texts with one grader for the whole test file. */
export function gradingWith(options: GraderOptions = {}) {
  const grader = new Grader({ jobs: 1, ...options })
  afterAll(() => grader.close())
  return (id, text: string) => grader.grade(typeof id === 'string' ? challenge(id) : id, { file: 'answer.ts', text })
}

/** A challenge whose one export is `Answer`, with the given members as its cases. */
export function challengeWith(members: string, rest = '') {
  const text = `import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Answer } from './template'
export type Cases = {\n${members}\n}\n${rest}`
  const caseFiles = [{ name: 'test-cases.ts', text, hidden: false }]
  return {
    ...challenge('pick'),
    solutionDir: undefined,
    mistakes: [],
    forbid: [],
    starter: 'export type Answer = unknown',
    caseFiles,
  }
}

export function failing(result) {
  return result.cases.filter(({ passed }) => !passed)
}
