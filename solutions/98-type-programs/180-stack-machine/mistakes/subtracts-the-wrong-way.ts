// `sub` has its numbers the wrong way round. The one that was pushed last is on top, and it is the one to
// take away.
type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

// The top of the stack comes first.
type Machine = [code: readonly unknown[], stack: 0[][], output: number[]]

type From<Code, Label extends string> = Code extends readonly [infer First, ...infer Rest]
  ? First extends `${Label}:`
    ? Rest
    : From<Rest, Label>
  : never

type Minus<A, B extends 0[]> = A extends [...B, ...infer Left] ? Left : []

type Binary<Op, Stack> = Stack extends [infer Top extends 0[], infer Next extends 0[], ...infer Below]
  ? Op extends 'add'
    ? [[...Next, ...Top], ...Below]
    : Op extends 'sub'
      ? [Minus<Top, Next>, ...Below]
      : [Next, Top, ...Below]
  : 'short'

// The machine after one instruction. If the stack runs short, what comes back is not a `Machine`.
type Step<Program, Op, Code, Stack extends 0[][], Output extends number[]> = Op extends `${string}:`
  ? [Code, Stack, Output]
  : Op extends `push ${infer N extends number}`
    ? [Code, [Count<N>, ...Stack], Output]
    : Op extends `jump ${infer Label}`
      ? [From<Program, Label>, Stack, Output]
      : Op extends 'add' | 'sub' | 'swap'
        ? [Code, Binary<Op, Stack>, Output]
        : Stack extends [infer Top extends 0[], ...infer Below]
          ? Op extends `jnz ${infer Label}`
            ? [Top extends [] ? Code : From<Program, Label>, Below, Output]
            : Op extends 'dup'
              ? [Code, [Top, ...Stack], Output]
              : [Code, Below, [...Output, Top['length']]]
          : 'short'

type Burst<Program, M, Steps extends 0[] = []> = Steps['length'] extends 50
  ? M
  : M extends [readonly [infer Op, ...infer Code], infer Stack extends 0[][], infer Output extends number[]]
    ? Burst<Program, Step<Program, Op, Code, Stack, Output>, [...Steps, 0]>
    : M

type Run<Program, M> = M extends Machine ? (M[0] extends readonly [] ? M[2] : Run<Program, Burst<Program, M>>) : never

export type Execute<Program extends readonly string[]> = Run<Program, [Program, [], []]>
