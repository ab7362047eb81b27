import type { CaseFile } from '../model/challenge.ts'
import type { CaseFinding } from './cases.ts'

/** The name of the one case that a drawn file is reported as. */
export function nameOfDrawn({ seed }: CaseFile): string {
  return seed === undefined
    ? 'holds on inputs drawn from all that the rules allow'
    : `inputs generated from seed ${seed}`
}

/** For each drawn file, its first case that fails, or else its first. */
export function smallestOfEachDrawnFile(findings: readonly CaseFinding[]): CaseFinding[] {
  const smallest = new Map<CaseFile, CaseFinding>()
  for (const finding of findings.filter(({ file }) => file.drawn)) {
    const known = smallest.get(finding.file)
    if (!known || (known.passed && !finding.passed)) smallest.set(finding.file, finding)
  }
  return [...smallest.values()]
}

/** Stands for all the cases of a drawn file that has no errors. It has no code to show or to trace. */
export function allHolding(file: CaseFile): CaseFinding {
  const nowhere = { start: 0, end: 0 }
  return {
    file,
    passed: true,
    errors: [],
    outline: {
      ...nowhere,
      name: nameOfDrawn(file),
      isNamed: true,
      kind: 'compiles',
      expression: '',
      comparisons: [],
      statement: nowhere,
      fixtures: [],
      usesAnswer: true,
      isLoose: false,
    },
  }
}

/** Whether `allHolding` made it: a real case takes up some of its file. */
export function standsForFile({ outline }: CaseFinding): boolean {
  return outline.end === 0
}
