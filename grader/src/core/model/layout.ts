/** The names of the files in a suite. docs/authoring.md shows where each one goes. */
export const FILES = {
  readme: 'README.md',
  template: 'template.ts',
  visibleCases: 'test-cases.ts',
  tsconfig: 'tsconfig.json',
  baseConfig: 'tsconfig.base.json',
  console: 'console.d.ts',
  solution: 'solution.ts',
  hiddenCases: 'hidden-cases.ts',
  drawnCases: 'drawn-cases.ts',
  generator: 'generate.ts',
  equivalents: 'equivalents.txt',
  mistakes: 'mistakes',
  alternatives: 'alternatives',
  wrongAnswers: 'wrong-answers',
} as const

/** In a challenge's README. Its second group is the starter. */
export const STARTER_BLOCK = /^## Starter[^\S\n]*\n(?:(?!## |```).*\n)*(`{3,}).*\n([\s\S]*?)^\1[^\S\n]*$/m

export const ID_PATTERN = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/

/** A folder's name without its number. */
export function idOf(folderName: string): string {
  return folderName.replace(/^\d+-/, '')
}

/** Folders that tools leave behind, and that never hold a challenge or an answer. */
export function isClutter(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX'
}

/** Where a workspace keeps its copy of the grader. Searches for answers skip dot-folders. */
export const GRADER_FOLDER = '.grader'
