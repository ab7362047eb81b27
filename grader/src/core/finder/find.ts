import type { Catalogue, CatalogueEntry, Purpose } from './catalogue.ts'
import { type MatchedFiles, matchFiles } from './match.ts'
import { recogniserFor } from './recognise.ts'
import type { GatheredFiles } from './submitted-files.ts'

export interface MatchOptions {
  /** An assignment's challenges. Without one, every challenge of the suite is looked for. */
  assigned?: readonly CatalogueEntry[] | undefined
  /** With `best`, every different attempt is given, for the grader to choose among. */
  attempts?: 'latest' | 'best' | undefined
  /** The name of the folder that the files' paths are from, which may be a challenge's own. */
  folder?: string | undefined
  purpose?: Purpose
}

/** The one way from a learner's files to their answers, for `grade`, `class`, `import`, the autograders and the site alike. */
export async function answersAmong(
  files: GatheredFiles,
  suite: Catalogue,
  { assigned, folder, attempts, purpose = 'graded' }: MatchOptions = {},
): Promise<MatchedFiles> {
  const recognise = await recogniserFor(suite, files.files, assigned, folder, purpose)
  return matchFiles(files, suite, recognise, attempts === 'best', purpose)
}
