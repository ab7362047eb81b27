import type { Generate } from 'typedrill'

export const keep = 100

export const generate: Generate = ({ signature, member, group, feature, anyMember }) => {
  const { source, parameters, returns } = signature({ parameter: () => member({ also: ['any', 'unknown', 'rare'] }), returns: () => anyMember() })
  const steps = parameters.items.map(({ type, kind }) => (kind === 'rest' ? `(...rest: ${group(type)}[])` : `(a${kind === 'optional' ? '?' : ''}: ${type})`))
  feature(parameters.items.map(({ kind, type }) => `${kind}${/undefined$|^any$|^unknown$/.test(type) ? ' or undefined' : ''}`).slice(0, 2).join())
  return { type: `Curried<${source}>`, expected: `${steps.join(' => ') || '()'} => ${returns}` }
}
