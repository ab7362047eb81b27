import { dirname, resolve } from 'node:path'
import type { Challenge, CompilerSetup } from '../core/model/challenge.ts'
import { textIfAny } from '../disk/decode.ts'
import { sha256 } from '../disk/digest.ts'

const MAX_EXTENDS = 10

export interface Digest {
  /** The same on every machine: it has the files' texts, and none of their paths. */
  hash: string
  /** False where the tsconfig extends a package or a list, whose options it then leaves out. */
  isComplete: boolean
}

const setupDigests = new WeakMap<CompilerSetup['config'], Digest>()

/** Of all in a challenge that a verdict depends on. A seed shows in the cases that it drew. */
export function verdictDigestOf(challenge: Omit<Challenge, 'mistakes'>): Digest {
  const { config, id, track, points, forbid, starter, caseFiles } = challenge
  const setup = setupDigests.get(config) ?? setupDigestOf(challenge)
  setupDigests.set(config, setup)
  return { ...setup, hash: sha256(JSON.stringify([setup.hash, id, track, points, forbid, starter, caseFiles])) }
}

/** Of what advice depends on besides. It is apart because a right answer never needs the mistakes to be read. */
export function adviceDigestOf({ mistakes }: Pick<Challenge, 'mistakes'>): string {
  return sha256(JSON.stringify(mistakes.map(({ name, text }) => [name, text])))
}

function setupDigestOf({ config, declarations, helpers }: CompilerSetup): Digest {
  const texts = config.extends === undefined ? [] : configTexts(config.extends)
  return {
    hash: sha256(JSON.stringify([texts, config.compilerOptions, declarations, helpers])),
    isComplete: !texts.includes(undefined),
  }
}

/** A tsconfig's text and that of all it extends, with a gap for each that is not named by a plain relative path. */
function configTexts(path: string, depth = 0): (string | undefined)[] {
  const text = textIfAny(path) ?? textIfAny(`${path}.json`)
  if (text === undefined || depth > MAX_EXTENDS) return [undefined]
  const bases = [...text.matchAll(/"extends"(?:\s*:\s*"(\.[^"\\]*)")?/g)].flatMap(([, base]) =>
    base ? configTexts(resolve(dirname(path), base), depth + 1) : [undefined],
  )
  return [text, ...bases]
}
