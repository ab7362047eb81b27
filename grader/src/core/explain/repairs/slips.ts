/** What a sentence about a slip can use: the marked code in backticks, and the edit's topic. */
type Say = (code: string, topic: string) => string

export interface Slip {
  /** How reports name it. */
  kind: string
  /** The common slips are tried first, and win a tie. From 3 on, an edit could fit a case by chance. */
  rank: 1 | 2 | 3 | 4
  say: Say
  /** It is tried, and believed, only for a case that is a refusal, does not compile, or has this in its source. */
  needs?: 'refusal' | 'error' | RegExp
}

function slip(kind: string, rank: Slip['rank'], say: Say, needs?: Slip['needs']): Slip {
  return { kind, rank, say, ...(needs ? { needs } : {}) }
}

/** What in a case's source can be a union. */
const UNION = /\||\?|\b(boolean|keyof|typeof|enum|PropertyKey|Partial)\b/

/** The slips that a trial repair can prove. A sentence gives the idea, and never the repaired code. */
export const SLIPS = {
  readonly: slip(
    'readonly-pattern',
    1,
    (code) => `${code} is mutable, and a readonly array, tuple or collection does not match it.`,
    /readonly|const|freeze/i,
  ),
  'accepts-too-much': slip(
    'constraint',
    1,
    (_, name) =>
      `\`${name}\` accepts too much: a type parameter takes every argument that its constraint does not rule out.`,
    'refusal',
  ),
  'accepts-too-little': slip(
    'constraint',
    1,
    (_, name) => `The constraint on \`${name}\` rules out an argument that the task allows.`,
    'error',
  ),
  distributes: slip(
    'distributes',
    1,
    (_, name) =>
      `\`${name}\` stands alone before \`extends\`, so a union (\`boolean\` too) is tested one member at a time. \`never\`, which has no members, skips both branches, and \`any\` takes both.`,
    new RegExp(`${UNION.source}|never|any`),
  ),
  'half-wrapped': slip(
    'distributes',
    1,
    (_, name) =>
      `\`${name}\` stands alone before \`extends\`, so it is split, and \`never\`, which has no members, skips both branches. Brackets on the right alone do not stop that: they only ask for a tuple.`,
    /never/,
  ),
  'verdict-whole': slip(
    'does-not-distribute',
    1,
    (_, verdict) =>
      `\`${verdict}\` can give \`boolean\`, as a test does for a union of which only some members pass. That is both answers at once, but only one branch is taken here, for the whole union.`,
    UNION,
  ),
  'tested-whole': slip(
    'does-not-distribute',
    1,
    (_, checked) =>
      `\`${checked}\` is tested as a whole, so all the members of a union, such as an optional key's value and its \`undefined\`, take one branch together. Only a bare type parameter is split.`,
    UNION,
  ),
  'union-whole': slip(
    'does-not-distribute',
    2,
    (_, name) =>
      `When \`${name}\` is a union, each member needs a result of its own, and this type does not keep them apart.`,
    UNION,
  ),
  'optional-tested': slip(
    'does-not-distribute',
    2,
    (_, checked) =>
      `\`${checked}\` can include \`undefined\` or \`null\`, as it does for an optional key, and then it fails this test whatever else it holds.`,
    /\?:|undefined|null/,
  ),
  optional: slip(
    'modifiers',
    1,
    (_, source) =>
      `This mapped type gets \`?\` wrong. ${source ? `It copies each key's \`?\` from \`${source}\` unless told otherwise, and an` : 'An'} optional key also brings \`undefined\` into its value.`,
  ),
  'forces-optional': slip(
    'modifiers',
    1,
    () => 'The `?` here makes every key that is mapped optional, and some of them must not be.',
  ),
  'forces-required': slip(
    'modifiers',
    1,
    () =>
      'The `-?` here makes every key that is mapped required, and takes `undefined` out of the optional ones. That is too much here.',
  ),
  'readonly-key': slip(
    'modifiers',
    1,
    (_, source) =>
      `This mapped type gets \`readonly\` wrong.${source && ` It copies \`readonly\` from \`${source}\` unless told to add or remove it.`}`,
  ),
  'forces-readonly': slip(
    'modifiers',
    1,
    (_, modifier) =>
      `The \`${modifier}\` here applies to every key that is mapped, and that is wrong for an input that ends up here.`,
  ),
  'loses-modifiers': slip(
    'modifiers',
    1,
    (code) =>
      `Mapping over ${code} makes new keys, which inherit no \`?\` or \`readonly\`. A mapped type keeps those only when it runs over the keys of the type itself.`,
  ),
  'readonly-result': slip('modifiers', 3, (code) => `${code} differs from what is wanted in being readonly or not.`),
  'mapped-whole': slip(
    'mapped-whole',
    1,
    (_, what) => `${what} reaches this mapped type, and is taken apart key by key as if it were a plain object.`,
  ),
  'mapped-items': slip(
    'mapped-whole',
    1,
    () =>
      'An array reaches this mapped type, which treats its items as it does the values of an object. That does not suit it.',
  ),
  'shared-keys': slip(
    'modifiers',
    2,
    (code) =>
      `In ${code}, neither side wins a key that both have. There, its type, its \`?\` and its \`readonly\` all depend on both sides.`,
  ),
  'wrong-key': slip(
    'pattern',
    1,
    (_, key) => `This looks for a key named \`${key}\`, but the task's objects have another name for it.`,
  ),
  'not-flat': slip(
    'not-flat',
    2,
    () => 'An intersection is not equal to the one flat object that has the same members.',
  ),
  'missing-member': slip('missing-member', 2, (code, member) => `${code} does not cover ${member}.`),
  'unseen-mark': slip(
    'missing-member',
    2,
    (_, mark) =>
      `This takes one character at a time, and the answer does not treat ${mark} as it does its other separator.`,
  ),
  'extra-member': slip('extra-member', 3, (code, whole) => `${code} does not belong in this ${whole}.`),
  narrows: slip(
    'extra-member',
    2,
    (code, ofKeys) =>
      `Intersecting with ${code} changes more than it should: it drops whatever does not fit${ofKeys && ', and hides where keys came from'}.`,
  ),
  thenable: slip(
    'pattern',
    1,
    () => '`Promise` matches only a full promise, not every object that has a `then` method.',
    /then|PromiseLike/,
  ),
  'abstract-class': slip(
    'pattern',
    1,
    () => 'An abstract class cannot be called with `new`, so it does not match this signature.',
    /abstract/,
  ),
  'parameter-list': slip(
    'pattern',
    1,
    (code) =>
      `A function matches only if it accepts all that ${code} could pass it, so one that asks for something more specific does not.`,
  ),
  'infers-text': slip(
    'pattern',
    2,
    (code) => `In a template, ${code} captures text, even where that text spells a number.`,
    /\d/,
  ),
  'captures-rest': slip(
    'pattern',
    2,
    (code, member) => `${code} captures a type without its \`${member}\`, even where that belongs in the result.`,
  ),
  'narrow-pattern': slip(
    'pattern',
    3,
    (code) => `${code} asks for more than it needs to, so an input that should match does not.`,
  ),
  'wrong-pattern': slip('pattern', 2, (code) => `${code} does not match just the types that this branch is meant for.`),
  'index-signature': slip(
    'pattern',
    2,
    (code) => `${code} asks for an index signature. An interface or an array has none for strings, and does not match.`,
    /interface|\[/,
  ),
  'text-ends': slip(
    'pattern',
    3,
    () =>
      'A template pattern has to match the whole text, and this one does not match just the texts that it should. Look at what it allows at each end.',
  ),
  widens: slip(
    'inference',
    1,
    (_, name) => `\`${name}\` is inferred as it would be for a \`let\`: literals widen, and a list becomes an array.`,
  ),
  'keeps-literals': slip(
    'inference',
    2,
    (_, name) => `\`const\` makes \`${name}\` keep literals and become readonly, which is narrower than callers need.`,
  ),
  'infers-twice': slip(
    'inference',
    2,
    (code) =>
      `The compiler also infers from ${code}, so a wrong argument changes the type parameter instead of being checked against it.`,
  ),
  'untied-parameter': slip(
    'inference',
    3,
    (code) => `${code} does not tie this argument to the type parameter that it should decide or follow.`,
  ),
  'loose-test': slip(
    'comparison',
    2,
    () => '`extends` asks whether one type fits in another, not whether the two are the same.',
  ),
  caseless: slip(
    'comparison',
    2,
    () =>
      'A digit, a space or a mark is its own upper case and its own lower case, so this test cannot tell it from a letter.',
  ),
  'value-for-key': slip(
    'modifiers',
    2,
    () =>
      'This asks about the value, but `?` belongs to the key. A required key can hold `undefined`, and `unknown` or `any` stays the same with `?` or without.',
    /\?:/,
  ),
  'reversed-test': slip(
    'comparison',
    2,
    () => 'This test asks its question the wrong way round: `A extends B` holds when every `A` is a `B`.',
  ),
  'needless-test': slip(
    'comparison',
    3,
    () => 'This test sends some inputs down a branch that is not meant for them. The answer does better without it.',
  ),
  'swapped-branches': slip(
    'wrong-branch',
    2,
    () => 'Each branch of this test gives what the other should. The one after `?` is taken when the test holds.',
  ),
  'wrong-branch': slip(
    'wrong-branch',
    3,
    (code) => `This branch gives ${code}, which is not right for an input that ends up here.`,
  ),
  'wrong-entry': slip('wrong-branch', 3, (code) => `The entry ${code} is not right for an input that looks it up.`),
  'wrong-start': slip(
    'wrong-branch',
    3,
    (code) => `This parameter starts as ${code} when no argument is given, and that is the wrong thing to start from.`,
  ),
  'missing-case': slip(
    'missing-case',
    4,
    (_, input) =>
      `The result is wrong for a case where ${input}. Follow that input: either the code that it reaches has to change, or it needs a branch of its own.`,
  ),
  'one-level': slip(
    'recursion',
    3,
    (code) => `${code} is used as it is, so the work stops there, though there can be more to do inside it.`,
  ),
  'stops-early': slip(
    'recursion',
    3,
    (code) => `This branch gives ${code} after one item, and the rest are never looked at.`,
  ),
  'needless-recursion': slip(
    'recursion',
    3,
    (code) => `${code} does the same work again one level down, but what is there should stay as it is.`,
  ),
  'missing-step': slip('missing-step', 4, (code, why) => `${code} is used as it comes, but ${why}.`),
  'needless-step': slip(
    'needless-step',
    3,
    (_, name) =>
      `\`${name}\` changes something here that should stay as it is. Look at what it is given, and at whether it is needed.`,
  ),
  'needless-keyof': slip(
    'needless-step',
    3,
    (code, name) =>
      `${code} gives the keys of \`${name}\`, and it is not those that are needed here. Look at what \`${name}\` holds.`,
  ),
  'wrong-built-in': slip(
    'wrong-built-in',
    3,
    (code) => `${code} is close to the built-in that this needs, but does something else.`,
  ),
  'wrong-variable': slip(
    'wrong-variable',
    3,
    (code) => `${code} is not the type that is needed here. Look at what each name in reach holds at this point.`,
  ),
  'wrong-index': slip('wrong-variable', 3, (code) => `${code} reads the wrong place. Places are counted from 0.`),
  order: slip('order', 3, (code) => `The parts of ${code} are in the wrong order.`),
  'parameter-order': slip(
    'order',
    4,
    () =>
      'Each of these two parameters is used as the other should be. Look at their order, and at what is done with each.',
  ),
  spread: slip(
    'spread',
    2,
    (code) =>
      `${code} has the wrong depth: with \`...\` a tuple gives its items, and without it the tuple is one item.`,
  ),
  'and-or': slip(
    'and-or',
    3,
    () => '`|` means one of these types and `&` means all of them at once, and this needs the other.',
  ),
} satisfies Record<string, Slip>

export type SlipName = keyof typeof SLIPS
