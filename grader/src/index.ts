export { TypedrillError } from './core/base/errors.ts'
export type { Engine, LimitName } from './core/model/program.ts'
export type {
  CaseResult,
  Cause,
  ChallengeResult,
  Problem,
  Report,
  RuleName,
  Score,
  Status,
  TypeQuery,
} from './core/model/result.ts'
export type { Step, Trace } from './core/model/trace.ts'
export { formatJson } from './core/report/json.ts'
export { formatText } from './core/report/text.ts'
export { type GradeOptions, grade } from './runner/grade.ts'
export type { GraderOptions } from './runner/options.ts'
export type { Draw, Generate, GeneratedCase, Key, Property, Signature, Tuple } from './suite/course/generator.ts'
