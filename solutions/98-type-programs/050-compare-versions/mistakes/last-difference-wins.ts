// A later digit overrules an earlier one, so 29 comes after 31. Once two digits have differed, keep that
// verdict.
type CompareDigits<A extends string, B extends string> = A extends B
  ? 'same'
  : '0123456789' extends `${string}${A}${string}${B}${string}`
    ? 'older'
    : 'newer'

// `Lead` is the verdict of the first digits that differ. It counts only if both numbers end together.
type CompareParts<A, B, Lead = 'same'> = A extends `${infer DigitA}${infer RestA}`
  ? B extends `${infer DigitB}${infer RestB}`
    ? CompareParts<RestA, RestB, DigitA extends DigitB ? Lead : CompareDigits<DigitA, DigitB>>
    : 'newer'
  : B extends ''
    ? Lead
    : 'older'

export type CompareVersions<A extends string, B extends string> =
  [A, B] extends [`${infer PartA}.${infer RestA}`, `${infer PartB}.${infer RestB}`]
    ? PartA extends PartB
      ? CompareVersions<RestA, RestB>
      : CompareParts<PartA, PartB>
    : CompareParts<A, B>
