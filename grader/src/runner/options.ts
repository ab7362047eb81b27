// Apart from the Grader, so that the library's types do not bring in the compiler's.
import type { JudgeOptions } from '../core/model/options.ts'

export interface GraderOptions extends JudgeOptions {
  /** Seconds of the compiler's CPU time for each answer; 10 by default. */
  timeout?: number | undefined
  /** Megabytes for each answer; 1024 by default, and never more than the machine can spare. */
  memory?: number | undefined
  /** How many compilers may run at once; one for each core by default. */
  jobs?: number | undefined
  /** Adds the generated cases of this seed. */
  seed?: number | undefined
  /** Keeps results in the user's cache folder, and takes them from there. Off by default. */
  cache?: boolean | undefined
}
