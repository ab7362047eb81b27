import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, feature, given, value, properties, object, signature, union, among, chance, keys }) => {
  if (chance(0.02)) {
    const key = keys(1, 1, ['number', 'symbol'])[0]?.type.replace('typeof ', '')
    feature(`a method under ${/^\d/.test(key ?? '')}`)
    return { use: `defineStore({ state: {}, methods: { [${key}](): void {}, play(): void { this[${key}]() } } })[${key}]()`, refused: false }
  }
  const own = properties(0, 3)
    .filter(({ key }) => !(key.source in Object.prototype))
    .map((one) => ({ ...one, readonly: false }))
  // The state may use the names of the options that hold it.
  const name = pick(['', '', '', 'state', 'methods'])
  if (name) own.push({ key: { kind: 'plain', source: name, type: `'${name}'` }, readonly: false, optional: false, type: '7' })
  const state = given(`declare const state: ${object(own, { named: true })}`)
  const method = signature({ returns: () => value({ without: ['nullish'] }) })
  const score = `score(${method.list}): ${method.returns} { throw 0 }`
  const place = pick(['this', 'store'])
  /** Statements about `self`, which is `this` inside a method, or the store that is returned. */
  const about = (statements: string, methods: string[] = []): string =>
    place === 'this'
      ? `defineStore({ state: ${state}, methods: { ${among(methods, `play(): void { const self = this; ${statements} }`).join(', ')} } })`
      : `const self = defineStore({ state: ${state}, methods: { ${[...methods, 'play(): void {}'].join(', ')} } }); ${statements}`
  const same = (type: string, expected: string): string => `type Check = Expect<Equal<${type}, ${expected}>>`
  const test = pick(
    own.length > 0 ? ['keys', 'parameters', 'result', 'property', 'property', 'write', 'miswrite'] : ['keys'],
  )
  feature(`${test} of ${place}`)
  if (test === 'keys')
    return {
      use: about(same('keyof typeof self', union(["'play'", ...own.map(({ key }) => key.type)]))),
      refused: false,
    }
  if (test === 'parameters')
    return { use: about(same('Parameters<typeof self.score>', method.parameters.source), [score]), refused: false }
  if (test === 'result')
    return { use: about(same('ReturnType<typeof self.score>', method.returns), [score]), refused: false }
  const one = pick(own)
  const key = one.key.type.replace('typeof ', '')
  feature(`${one.key.source === name ? name : one.key.kind} key of ${place}`)
  feature(`${test} of ${place}, optional ${one.optional}`)
  if (test === 'property') feature(`${/null/.exec(one.type)} in ${place}`)
  if (test === 'write') return { use: about(`self[${key}] = ${state}[${key}]`), refused: false }
  if (test === 'miswrite') return { use: about(`self[${key}] = ${pick(['null', 'undefined', '99'])}`) }
  return { use: about(same(`Pick<typeof self, ${one.key.type}>`, object([one]))), refused: false }
}
