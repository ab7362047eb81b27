import * as v from 'valibot'
import { parse } from 'yaml'
import { BrokenSuiteError, errorMessage } from '../../core/base/errors.ts'
import { didYouMean, listOf } from '../../core/base/words.ts'
import { type Challenge, type Difficulty, POINTS } from '../../core/model/challenge.ts'
import { STARTER_BLOCK } from '../../core/model/layout.ts'

const DIFFICULTIES = Object.keys(POINTS) as Difficulty[]
const FIELDS = {
  title: v.pipe(v.string('must be text'), v.trim(), v.nonEmpty('must not be empty')),
  difficulty: v.picklist(DIFFICULTIES, `must be one of ${DIFFICULTIES.join(', ')}`),
  points: v.optional(
    v.pipe(v.number('must be a number'), v.finite('must be a number'), v.gtValue(0, 'must be above 0')),
  ),
  forbid: v.optional(
    v.array(v.pipe(v.string('must list names'), v.regex(/^[\w$]+$/, 'must list names')), 'must be a list, like [Pick]'),
    [],
  ),
}
const FIELD_NAMES = Object.keys(FIELDS)
const FrontMatter = v.strictObject(FIELDS, ({ expected, input }) =>
  expected === 'never'
    ? `is not a field.${didYouMean(String(input), FIELD_NAMES, `The fields are ${listOf(FIELD_NAMES)}.`)}`
    : 'is missing',
)

const HINT = /<details>\s*(?:<summary>.*?<\/summary>)?([\s\S]*?)<\/details>/g

type Readme = Pick<Challenge, 'title' | 'difficulty' | 'points' | 'forbid' | 'task' | 'hints' | 'starter'>

/** Takes a challenge's README apart. `path` is for error messages. */
export function parseReadme(text: string, path: string): Readme {
  const fail = (problem: string): never => {
    throw new BrokenSuiteError(`${path}: ${problem}`)
  }
  const [, header = '', body = ''] =
    /^\s*---[^\S\n]*\n([\s\S]*?)^---[^\S\n]*$([\s\S]*)/m.exec(/^\s*---/.test(text) ? text : '') ??
    fail('it must open with front matter between two `---` lines, giving a title and a difficulty.')

  let fields: unknown
  try {
    fields = plainFields(header) ?? parse(header, { logLevel: 'error' }) ?? {}
  } catch (error) {
    fail(`the front matter is not valid YAML: ${errorMessage(error)}`)
  }
  const parsed = v.safeParse(FrontMatter, fields)
  if (!parsed.success) {
    const problems = parsed.issues.map(({ path, message }) => `"${path?.[0]?.key ?? 'title'}" ${message}`)
    return fail(`in the front matter, ${problems.join('; ')}`)
  }
  const { title, difficulty, points = POINTS[difficulty], forbid } = parsed.output
  const starter = STARTER_BLOCK.exec(body)?.[2] ?? fail('it has no fenced block under `## Starter`.')
  const hints = [...body.matchAll(HINT)].map(([, hint = '']) => hint.trim())
  const task = withoutHints(body.replace(STARTER_BLOCK, ''))
    .replace(/^\s*# .*/, '')
    .trim()
  return { title, difficulty, points, forbid, task, hints, starter }
}

export function withoutHints(markdown: string): string {
  return markdown.replace(HINT, '').replace(/^## Hints?[^\S\n]*$/m, '')
}

const PLAIN_LINE = /^(title|difficulty|forbid): (?:([A-Za-z][\w ,'()/-]*[\w)?])|\[([A-Z]\w*(?:, [A-Z]\w*)*)\])$/

/** What YAML makes of front matter in its plainest form. Parsing a whole course's as YAML takes longer than a check. */
export function plainFields(header: string): Record<string, unknown> | undefined {
  const lines = header.split('\n').filter(Boolean)
  const entries = lines.flatMap((line) => {
    const [, name, text, list] = (!/\b(true|false|null)\b/i.test(line) && PLAIN_LINE.exec(line)) || []
    return name ? [[name, text ?? list?.split(', ')]] : []
  })
  const fields = Object.fromEntries(entries)
  return Object.keys(fields).length === lines.length ? fields : undefined
}
