import { join } from 'node:path'
import { programFor } from '../core/grading/programs.ts'
import { HELPERS_MODULE } from '../core/grading/rules.ts'
import { normalizedTokens } from '../core/inspect/tokens.ts'
import { FILES } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import type { Grader } from '../runner/grader.ts'
import type { SuiteChallenge } from '../suite/types.ts'
import type { Note } from './flaw.ts'
import { probe, type Reference } from './reference.ts'

/** A shorter answer, like `keyof T`, can be a fair part of a hint, so it counts only in a whole declaration. */
const SHORTEST_SECRET = 8

/** Checks a README's task, hints and forbidden names; reading the challenge has checked the rest. */
export async function checkReadme(
  grader: Grader,
  challenge: SuiteChallenge,
  reference: Reference,
  strict: boolean,
  note: Note,
): Promise<void> {
  const { dir, task, hints, starter, forbid, templatePath } = challenge
  const path = join(dir, FILES.readme)
  if (task === '') note(path, 'The README has no task.')
  // An exam's challenge has none.
  if (hints.length === 1 || hints.length > 3)
    note(path, `There must be two or three hints, or none, each in a <details>, and there are ${hints.length}.`)

  const secrets = [...reference.exports.values()]
    .map(({ aliasOf = '' }) => normalizedTokens(aliasOf))
    .filter(Boolean)
    .map((body) => (body.split(' ').length >= SHORTEST_SECRET ? body : `> = ${body}`))
  for (const [at, hint] of hints.entries()) {
    if (hint === '') note(path, `Hint ${at + 1} is empty.`)
    else if (hints.indexOf(hint) < at) note(path, `Hint ${at + 1} repeats an earlier one.`)
    const squeeze = (text: string): string => text.replace(/[\s;]/g, '').replaceAll("'", '"')
    if (secrets.some((secret) => squeeze(hint).includes(squeeze(secret))))
      note(path, `Hint ${at + 1} gives the answer away.`)
  }

  for (const name of await unknownNames(grader, challenge, forbid)) {
    note(path, `The front matter forbids "${name}", but there is no such built-in.`)
  }
  if (strict && readText(templatePath) !== starter) note(templatePath, "The template is not the README's starter.")
}

/** The names that are not a global type, a global value or one of the helpers. */
async function unknownNames(grader: Grader, challenge: SuiteChallenge, names: readonly string[]): Promise<string[]> {
  if (names.length === 0) return []
  const uses = names.map(
    (name, at) =>
      `type A${at} = ${name}; type B${at} = typeof ${name}; type C${at} = import('${HELPERS_MODULE}').${name}`,
  )
  const errors = await probe(grader, programFor(challenge, { 'names.ts': uses.join('\n') }), (program) =>
    program.diagnostics(),
  )
  const isMissing = (name: string): RegExp => new RegExp(`(Cannot find name|has no exported member( named)?) '${name}'`)
  return names.filter((name) => errors.filter(({ message }) => isMissing(name).test(message)).length === 3)
}
