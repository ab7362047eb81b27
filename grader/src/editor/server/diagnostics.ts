// A result, as marks on the code.
import { type Diagnostic, DiagnosticSeverity, type Range } from 'vscode-languageserver'
import { escapeControls } from '../../core/base/words.ts'
import { tokensOf, topLevelNames } from '../../core/inspect/tokens.ts'
import type { CaseResult, ChallengeResult } from '../../core/model/result.ts'
import { caseLines, mendsSentence, typeLines } from '../../core/report/challenge-text.ts'
import { adviceSentence, ONLY_HIDDEN_FAIL } from '../../core/report/phrases.ts'
import { PLAIN } from '../../core/report/style.ts'
import type { Lines } from './ranges.ts'

/** The editor wraps text itself. */
const UNWRAPPED = { ...PLAIN, width: 10_000 }
const DECLARES = /^(type|interface|function|const|let|var|class|enum)$/

export function diagnostic(range: Range, message: string, more: Partial<Diagnostic> = {}): Diagnostic {
  return { range, message: escapeControls(message), severity: DiagnosticSeverity.Error, source: 'typedrill', ...more }
}

/** A failing case: its name, its code, and what came out. */
export function caseMessage(one: CaseResult): string {
  return caseLines(one, UNWRAPPED).join('\n')
}

/** The answer's own errors and each cause, at their places. With neither, the first failing case goes on the export. */
export function answerDiagnostics(result: ChallengeResult, lines: Lines): Diagnostic[] {
  const failing = result.cases.filter(({ passed }) => !passed)
  const first = failing.find(({ hidden }) => !hidden) ?? failing[0]
  const example = first && [...(first.hidden ? [ONLY_HIDDEN_FAIL] : []), caseMessage(first)].join('\n')
  const onExport = exportRange(lines, first?.expression)

  const problems = result.problems.map((problem) => {
    const code = problem.rule ?? problem.code
    const message = [problem.message, ...typeLines(problem, UNWRAPPED)].join('\n')
    return diagnostic(problem.source === undefined ? onExport : lines.rangeAt(problem), message, code ? { code } : {})
  })
  const causes = (result.causes ?? []).map((cause, at) => {
    const message = `${cause.message} ${mendsSentence(cause, at, result)}`.trim()
    return diagnostic(lines.rangeAt(cause), message, { code: cause.kind })
  })
  // The cases of a hidden file have no marks of their own, so a cause does not stand in for them.
  const needsExample = problems.length === 0 && (causes.length === 0 || first?.hidden)
  const failure = example && needsExample ? [diagnostic(onExport, example)] : []
  const advice = result.advice === undefined ? [] : [adviceSentence(result.advice)]
  return [
    ...causes,
    ...problems,
    ...failure,
    ...advice.map((text) => diagnostic(onExport, text, { severity: DiagnosticSeverity.Information })),
    ...(result.warnings ?? []).map((text) => diagnostic(onExport, text, { severity: DiagnosticSeverity.Warning })),
  ]
}

/** The name of the declaration that the cases test. `expression` is the code of one of them. */
export function exportRange(lines: Lines, expression = ''): Range {
  const names = topLevelNames(lines.text)
  const words = tokensOf(expression).map(({ text }) => text)
  const used = names.filter(({ name }) => words.includes(name))
  const chosen = [...used, ...names].find(({ isExported }) => isExported) ?? used[0] ?? names[0]
  const tokens = tokensOf(lines.text)
  const token =
    tokens.find(({ text }, at) => text === chosen?.name && DECLARES.test(tokens[at - 1]?.text ?? '')) ?? tokens[0]
  const { start = 0, text = '' } = token ?? {}
  return lines.rangeOf({ start, end: start + text.length })
}
