// An instruction counter, a table of labels, plain numbers on the stack, and four steps to each turn of the loop.
type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>
type Plus<A, B> = [...Count<A & number>, ...Count<B & number>]['length']
type Less<A, B> = Count<A & number> extends [...Count<B & number>, ...infer Left] ? Left['length'] : 0

type Labels<P> = { [I in keyof P & `${number}` as P[I] extends `${infer Name}:` ? Name : never]: I }
type Address<P, Name> = Labels<P>[Name & keyof Labels<P>] extends `${infer N extends number}` ? N : never

type Apply<P, Op, Next, Stack extends unknown[], Out extends unknown[]> = Op extends `push ${infer N extends number}`
  ? [Next, [N, ...Stack], Out]
  : [Op, Stack] extends ['sub', [infer A, infer B, ...infer Rest]]
    ? [Next, [Less<B, A>, ...Rest], Out]
    : [Op, Stack] extends ['dup', [infer A, ...unknown[]]]
      ? [Next, [A, ...Stack], Out]
      : Op extends `${string}:`
        ? [Next, Stack, Out]
        : Op extends `jump ${infer Name}`
          ? [Address<P, Name>, Stack, Out]
          : [Op, Stack] extends [`jnz ${infer Name}`, [infer A, ...infer Rest]]
            ? [A extends 0 ? Next : Address<P, Name>, Rest, Out]
            : [Op, Stack] extends ['add', [infer A, infer B, ...infer Rest]]
              ? [Next, [Plus<A, B>, ...Rest], Out]
              : [Op, Stack] extends ['swap', [infer A, infer B, ...infer Rest]]
                ? [Next, [B, A, ...Rest], Out]
                : [Op, Stack] extends ['print', [infer A, ...infer Rest]]
                  ? [Next, Rest, [...Out, A]]
                  : never

type Tick<P extends readonly string[], S> = S extends [infer At extends number, infer Stack extends unknown[], infer Out extends unknown[]]
  ? At extends P['length']
    ? { printed: Out }
    : Apply<P, P[At], Plus<At, 1>, Stack, Out>
  : S

type Twice<P extends readonly string[], S> = Tick<P, S> extends infer Next ? Tick<P, Next> : never

type Loop<P extends readonly string[], S> = S extends { printed: infer Out }
  ? Out
  : Twice<P, S> extends infer Half
    ? Loop<P, Twice<P, Half>>
    : never

export type Execute<Program extends readonly string[]> = Loop<Program, [0, [], []]>
