import { existsSync, readdirSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { TypedrillError } from '../../core/base/errors.ts'
import { compareText } from '../../core/base/words.ts'
import type { Mistake } from '../../core/model/challenge.ts'
import { FILES, isClutter } from '../../core/model/layout.ts'
import { readText } from '../../disk/decode.ts'
import { isFolder, within } from '../../disk/paths.ts'
import type { ChallengeEntry } from '../types.ts'

export interface SourceText {
  path: string
  text: string
}

export interface Solution extends SourceText {
  /** Markdown: why it works. */
  explanation: string
}

export function hasSolution({ solutionDir }: ChallengeEntry): boolean {
  return solutionDir !== undefined && existsSync(join(solutionDir, FILES.solution))
}

export function solutionPathOf(entry: ChallengeEntry): string {
  if (!entry.solutionDir || !hasSolution(entry)) {
    throw new TypedrillError(`This suite has no solution for ${entry.id}. Handouts come without them.`)
  }
  return join(entry.solutionDir, FILES.solution)
}

export function readSolution(entry: ChallengeEntry): Solution {
  const path = solutionPathOf(entry)
  const readme = join(dirname(path), FILES.readme)
  return { path, text: readText(path), explanation: existsSync(readme) ? readText(readme) : '' }
}

export function readAlternatives(entry: ChallengeEntry): SourceText[] {
  return readFolder(entry, FILES.alternatives)
}

/** Wrong answers that hold on the visible cases. They give no advice, and are kept so that they go on failing. */
export function readWrongAnswers(entry: ChallengeEntry): SourceText[] {
  return readFolder(entry, FILES.wrongAnswers)
}

/** A mistake's advice is its opening comment, as one paragraph. */
export function readMistakes(entry: ChallengeEntry): (Mistake & SourceText)[] {
  return readFolder(entry, FILES.mistakes).map((source) => ({
    ...source,
    name: source.path.slice(source.path.lastIndexOf(sep) + 1, -'.ts'.length),
    advice: openingComment(source.text),
  }))
}

function readFolder({ solutionDir }: ChallengeEntry, name: string): SourceText[] {
  const dir = solutionDir && within(solutionDir, name)
  if (!dir || !isFolder(dir)) return []
  const names = readdirSync(dir).filter((file) => file.endsWith('.ts') && !isClutter(file))
  return names.sort(compareText).map((file) => ({ path: within(dir, file), text: readText(within(dir, file)) }))
}

function openingComment(text: string): string {
  const comment = /^\s*((?:\/\/.*\n)+|\/\*[\s\S]*?(?=\*\/))/.exec(text)?.[1] ?? ''
  return comment
    .replace(/^[^\S\n]*(\/\/+|\/?\*+)/gm, '')
    .replace(/\s+/g, ' ')
    .trim()
}
