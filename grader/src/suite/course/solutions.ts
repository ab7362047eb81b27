import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { TypedrillError } from '../../core/base/errors.ts'
import { compareText } from '../../core/base/words.ts'
import { type Solutions, withoutRepeats } from '../../core/learning/solutions.ts'
import type { Mistake } from '../../core/model/challenge.ts'
import { FILES, isClutter } from '../../core/model/layout.ts'
import { readText } from '../../disk/decode.ts'
import { isFolder, within } from '../../disk/paths.ts'
import type { ChallengeEntry } from '../types.ts'

const OPENING_COMMENT = /^\s*(?:((?:\/\/.*\n)+)|(\/\*[\s\S]*?)\*\/)/

export interface SourceText {
  path: string
  text: string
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

export function readSolution(entry: ChallengeEntry): SourceText {
  const path = solutionPathOf(entry)
  return { path, text: readText(path) }
}

/** All that a solution's page shows. */
export function readSolutions(entry: ChallengeEntry): Solutions {
  const { path, text } = readSolution(entry)
  const readme = join(dirname(path), FILES.readme)
  return {
    text,
    explanation: existsSync(readme) ? withoutRepeats(readText(readme), text) : '',
    alternatives: readAlternatives(entry).map(({ name, idea, code }) => ({ name, idea, text: code })),
  }
}

/** An alternative's idea is its opening comment, and its `code` is the rest. */
export function readAlternatives(entry: ChallengeEntry): (SourceText & Record<'name' | 'idea' | 'code', string>)[] {
  return readFolder(entry, FILES.alternatives).map((source) => ({
    ...source,
    name: basename(source.path, '.ts'),
    idea: openingComment(source.text),
    code: source.text.replace(OPENING_COMMENT, '').trimStart(),
  }))
}

/** Wrong answers that hold on the visible cases. They give no advice, and are kept so that they go on failing. */
export function readWrongAnswers(entry: ChallengeEntry): SourceText[] {
  return readFolder(entry, FILES.wrongAnswers)
}

/** A mistake's advice is its opening comment, as one paragraph. */
export function readMistakes(entry: ChallengeEntry): (Mistake & SourceText)[] {
  return readFolder(entry, FILES.mistakes).map((source) => ({
    ...source,
    name: basename(source.path, '.ts'),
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
  const [, lines, block] = OPENING_COMMENT.exec(text) ?? []
  return (lines ?? block ?? '')
    .replace(/^[^\S\n]*(\/\/+|\/?\*+)/gm, '')
    .replace(/\s+/g, ' ')
    .trim()
}
