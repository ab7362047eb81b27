import type { Difficulty } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'

function titleOf(id: string): string {
  return id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase())
}

export function exampleLesson(track: string): string {
  return `# ${titleOf(track)}

Say here, in one sentence, what this track teaches.

Then teach it, with examples. The compiler checks them, and what they claim:

\`\`\`ts
type Size = ['a', 'b']['length'] // => 2
\`\`\`
`
}

/** The files of a challenge that passes `verify`, by their paths in its two folders. */
export function exampleChallenge(
  id: string,
  difficulty: Difficulty,
): Record<'challenge' | 'solution', Record<string, string>> {
  const pascal = id.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())
  const name = ['Equal', 'Expect', 'Cases', 'Seat'].includes(pascal) ? `My${pascal}` : pascal
  const answer = (body: string): string => `export type ${name}<T> = ${body}\n`
  const cases = (rows: Record<string, [input: string, expected: string]>): string =>
    [
      "import type { Equal, Expect } from '@type-challenges/utils'",
      `import type { ${name} } from './template'`,
      '',
      'export type Cases = {',
      ...Object.entries(rows).map(
        ([rule, [input, expected]]) => `  '${rule}': Expect<Equal<${name}<${input}>, ${expected}>>`,
      ),
      '}\n',
    ].join('\n')
  const readme = `---
title: ${JSON.stringify(titleOf(id))}
difficulty: ${difficulty}
---

# ${titleOf(id)}

A booking system sells theatre seats two at a time. Write \`${name}<T>\`: a pair of \`T\`.

\`\`\`ts
type Seat = ${name}<number> // => [number, number]
\`\`\`

## Rules

- The pair has exactly two members.
- A union stays whole: each member of the pair may be any member of the union.

## Starter

\`\`\`ts
${answer('unknown')}\`\`\`

## Hints

<details>
<summary>Hint 1</summary>

An array type does not know how many members it has.

</details>

<details>
<summary>Hint 2</summary>

A tuple type lists the type of each position.

</details>
`
  const explanation = `# ${titleOf(id)}: why it works

A tuple has one type for each position, so naming \`T\` twice fixes the length at two.

\`\`\`ts
type Seat = ${name}<string> // => [string, string]
\`\`\`

## Where it stops working

Nothing says that the two members differ.
`
  return {
    challenge: {
      [FILES.readme]: readme,
      [FILES.template]: answer('unknown'),
      [FILES.visibleCases]: cases({
        'has exactly two members': ['number', '[number, number]'],
        'keeps a union whole': ["'A' | 'B'", "['A' | 'B', 'A' | 'B']"],
      }),
      [FILES.tsconfig]: `{ "extends": "../../${FILES.baseConfig}" }\n`,
    },
    solution: {
      [FILES.readme]: explanation,
      [FILES.solution]: answer('[T, T]'),
      [FILES.hiddenCases]: cases({
        'pairs objects': ['Date', '[Date, Date]'],
        'keeps boolean whole': ['boolean', '[boolean, boolean]'],
      }),
      [FILES.generator]: `import type { Generate } from 'typedrill'

// Draws one input from all that the README allows. With no \`expected\`, the solution gives the result.
// \`verify ${id} --write-cases\` keeps the inputs that tell most, as hidden cases.
export const generate: Generate = ({ value }) => {
  const seat = value({ also: ['any', 'unknown'], without: ['object', 'function'] })
  return { type: \`${name}<\${seat}>\` }
}
`,
      [`${FILES.mistakes}/array.ts`]: `// An array can have any length. Only a tuple has exactly two members.\n${answer('T[]')}`,
      [`${FILES.mistakes}/distributes.ts`]: `// A conditional type splits a union, and makes a pair for each member.\n${answer('T extends unknown ? [T, T] : never')}`,
      [`${FILES.alternatives}/spread.ts`]: `// Spreads a tuple of one member, and adds the second after it.\n${answer('[...[T], T]')}`,
    },
  }
}
