import { problemAt } from '../core/grading/problems.ts'
import { programFor } from '../core/grading/programs.ts'
import { HELPERS_MODULE } from '../core/grading/rules.ts'
import { topLevelNames } from '../core/inspect/tokens.ts'
import type { CompilerSetup } from '../core/model/challenge.ts'
import { isUnmetConstraint } from '../core/model/diagnostic-codes.ts'
import { FILES } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import type { Grader } from '../runner/grader.ts'
import type { Note } from './flaw.ts'
import { probe, type Reference } from './reference.ts'

const PAGE = 'page.ts'
const CLAIM = /^(?:export )?(type|const|let) ([\w$]+) ?[=:].*\/\/ => (.+)$/

/** Compiles the `ts` blocks of a Markdown page as one module, and checks its `// =>` claims. */
export async function checkPage(
  grader: Grader,
  setup: CompilerSetup,
  path: string,
  reference: Reference | undefined,
  note: Note,
): Promise<void> {
  const markdown = readText(path)
  if (markdown.trim() === '') return note(path, 'This page is empty.')
  const lines = codeLines(markdown)
  const code = lines.join('\n')
  if (code.trim() === '') return

  const declared = new Set(topLevelNames(code).map(({ name }) => name))
  const isImported = (name: string): boolean => new RegExp(`^import [^'"]*\\b${name}\\b`, 'm').test(code)
  const imported = [...(reference?.exports.keys() ?? [])].filter((name) => !declared.has(name) && !isImported(name))
  const claims = lines.flatMap((line, at) => {
    const [, keyword, name, type] = CLAIM.exec(line) ?? []
    return type ? [{ line: at + 1, subject: keyword === 'type' ? name : `typeof ${name}`, type }] : []
  })
  const text = [
    code,
    ...claims.map(({ subject, type }, at) => `type $Claim${at} = $Expect<$Holds<${subject}, ${type}>>`),
    `import type { Debug as $Debug, Equal as $Equal, Expect as $Expect } from '${HELPERS_MODULE}'`,
    // An intersection may be shown as the flat object.
    'type $Holds<A, B> = $Equal<A, B> extends true ? true : [A] extends [object] ? $Equal<$Debug<A>, B> : false',
    `import { ${imported.join(', ')} } from './solution'`,
  ].join('\n')

  const solution = reference?.text ?? 'export {}'
  const spec = programFor(setup, { [PAGE]: text, [FILES.solution]: solution, [FILES.template]: solution })
  const errors = await probe(grader, spec, (program) => program.diagnostics())
  for (const error of errors.filter(({ file }) => file === PAGE).slice(0, 5)) {
    const { line } = problemAt(text, error.start, '')
    const claim = claims[line - lines.length - 1]
    const reason = isUnmetConstraint(error) ? '' : ` ${error.message}`
    if (claim)
      note(path, `Line ${claim.line}: the type of ${claim.subject} is not ${claim.type}, as it claims.${reason}`)
    else note(path, `Line ${Math.min(line, lines.length)}: this code block does not compile. ${error.message}`)
  }
}

/** The page's lines, blank except in TypeScript blocks. A README's starter is not one of its examples. */
function codeLines(markdown: string): string[] {
  let fence: { marks: string; isCode: boolean } | undefined
  let heading = ''
  return markdown.split('\n').map((line) => {
    const [, marks, language = ''] = /^\s*(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/.exec(line) ?? []
    if (!fence) {
      if (line.startsWith('#')) heading = line.trim()
      if (marks) fence = { marks, isCode: /^(ts|typescript)$/i.test(language) && heading !== '## Starter' }
      return ''
    }
    if (!marks?.startsWith(fence.marks) || language !== '') return fence.isCode ? line : ''
    fence = undefined
    return ''
  })
}
