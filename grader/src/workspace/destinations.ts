import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { suiteRootOf } from '../classroom/assignment/private-suite.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { isFolder, isInside, packageRoot, realPath } from '../disk/paths.ts'
import type { Suite } from '../suite/types.ts'
import { readRecord } from './record.ts'
import { type Plan, recordPath } from './sync.ts'

const KINDS = {
  workspace: 'a practice workspace',
  handout: 'a handout',
  autograder: 'an autograder',
  site: 'a site',
} as const

/** Stops, before anything is written, where `init` would harm the suite or put what is private where students read. */
export function checkDestinations(suite: Suite, plans: readonly Plan[], zip: string | undefined): void {
  for (const plan of plans) {
    checkFolder(suite, plan)
    const others = [...plans.filter((other) => other !== plan).map(({ dir }) => dir), ...(zip ? [zip] : [])]
    const nested = others.find((path) => isInside(realPath(plan.dir), realPath(path)))
    if (nested === undefined) continue
    const reason =
      nested === zip ? 'It has the hidden cases, and students can read that folder.' : 'Each needs its own.'
    throw new TypedrillError(`${nested} is inside ${plan.dir}. ${reason} Put it somewhere else.`)
  }
  if (zip !== undefined && (isFolder(zip) || !/\.zip$/i.test(zip))) {
    throw new TypedrillError(
      `--gradescope needs the name of a zip file to write, such as autograder.zip, not "${zip}".`,
    )
  }
}

function checkFolder(suite: Suite, plan: Plan): void {
  const { dir, kind } = plan
  if (dir.trim() === '') throw new TypedrillError(`Name a folder for ${KINDS[kind]}.`)
  if (existsSync(dir) && !isFolder(dir)) throw new TypedrillError(`${dir} is a file. Name a folder for ${KINDS[kind]}.`)

  const path = realPath(dir)
  const roots = [...new Set([suite.root, ...suite.entries.map(suiteRootOf), packageRoot])].map(realPath)
  const sources = roots.flatMap((root) => ['challenges', 'solutions', 'grader'].map((name) => join(root, name)))
  if (roots.includes(path) || sources.some((source) => isInside(source, path))) {
    throw new TypedrillError(`${dir} is where the challenges come from. Name another folder for ${KINDS[kind]}.`)
  }

  const earlier = readRecord(recordPath(plan))?.kind ?? kind
  if (earlier !== kind) {
    const advice = earlier === 'handout' ? 'Give its --assignment, or name another folder.' : 'Name another folder.'
    throw new TypedrillError(`${dir} is ${KINDS[earlier]}, and cannot become ${KINDS[kind]}. ${advice}`)
  }
  if (kind === 'workspace') return
  const spoiler = [join(path, 'solutions'), join(path, 'node_modules', 'typedrill'), ...roots].find(
    (one) => isInside(path, one) && existsSync(one),
  )
  if (spoiler) throw new TypedrillError(`${dir} holds ${spoiler}, which students must not get. Name another folder.`)
}
