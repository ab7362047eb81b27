import { appendFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { errorMessage } from '../core/base/errors.ts'
import type { Report } from '../core/model/result.ts'
import { classroom50Run, formatClassroom50 } from '../core/report/classroom50.ts'
import { formatGithub } from '../core/report/github.ts'
import { formatGithubSummary } from '../core/report/github-summary.ts'
import { formatGradescope } from '../core/report/gradescope.ts'
import { formatJunit } from '../core/report/junit.ts'
import { PLAIN } from '../core/report/style.ts'
import { isInside, portablePath } from '../disk/paths.ts'
import { readAnswer } from '../submission/answer.ts'
import { warn } from './terminal.ts'

export type SystemFormat = 'junit' | 'github' | 'gradescope' | 'classroom50'

export interface Run {
  title: string
  /** The folder that the report's paths are from. */
  root: string
  command: string
  partialCredit: boolean
  hints: boolean | undefined
}

/** The writer of another system's format. It is made before grading, so that a missing setting is found at once. */
export function formatterFor(
  format: SystemFormat,
  { title, root, command, partialCredit, hints }: Run,
): (report: Report) => string {
  const style = { ...PLAIN, command, hints, locate: (file: string) => repositoryPath(root, file) }
  switch (format) {
    case 'junit':
      return (report) => formatJunit(report, title, style)
    case 'gradescope':
      return (report) => formatGradescope(report, title)
    case 'classroom50': {
      const run = classroom50Run(process.env)
      return (report) => formatClassroom50(report, run, partialCredit, new Date())
    }
    case 'github':
      return (report) => {
        addToStepSummary(formatGithubSummary(report, title, style))
        return formatGithub(report, title, style, (file) => {
          const answer = readAnswer(root, resolve(root, file))
          return 'text' in answer ? answer.text : undefined
        })
      }
  }
}

/** CI systems link a path only when it is from the root of the checkout. */
function repositoryPath(root: string, file: string): string {
  const path = resolve(root, file)
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env
  const checkout = [GITHUB_WORKSPACE, CI_PROJECT_DIR, process.cwd()].find((dir) => dir && isInside(dir, path))
  return checkout ? portablePath(checkout, path) : file
}

function addToStepSummary(markdown: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY
  try {
    if (path) appendFileSync(path, markdown)
  } catch (error) {
    warn([`The step summary was not written to ${path}: ${errorMessage(error)}.`])
  }
}
