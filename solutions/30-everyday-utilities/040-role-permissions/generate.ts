import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, feature, keys, object, union, among }) => {
  const roles = keys(0, 4, ['plain', 'built-in', 'inherited', 'quoted'])
  const names = roles.map(({ type }) => type)
  if (chance(0.2)) {
    const bad = pick(['boolean', 'true', 'null', 'undefined', 'bigint', 'unknown', 'object', "['usher']", '() => void'])
    feature(bad)
    return { use: `type Try = Permissions<${union(among(names, bad))}>`, refused: true }
  }
  const doors = "readonly ('foyer' | 'stage' | 'office')[]"
  if (chance(0.1)) {
    const role = pick(["'stage'", "'Usher'", "'7'"])
    return { type: `Debug<Permissions<${role}>>`, expected: `{ readonly ${role}: ${doors} }` }
  }
  return {
    type: `Debug<Permissions<${union(names)}>>`,
    expected: object(roles.map((key) => ({ key, readonly: true, optional: false, type: doors }))),
  }
}
