import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCaseKeys } from './template'

// `Equal` alone cannot see a tuple's rest member.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

declare const seal: unique symbol

interface Sender {
  post_code: string
}

export type Cases = {
  'renames keys at both separators': Expect<
    Equal<
      CamelCaseKeys<{ tracking_code: string; 'x-rate_limit-2': number; weight: number }>,
      { trackingCode: string; xRateLimit2: number; weight: number }
    >
  >
  'renames keys at every level': Expect<
    Equal<CamelCaseKeys<{ return_to: { sent_by: Sender } }>, { returnTo: { sentBy: { postCode: string } } }>
  >
  'keeps optional and readonly keys': Expect<
    Equal<
      CamelCaseKeys<{ readonly parcel_id: number; sent_by?: Sender }>,
      { readonly parcelId: number; sentBy?: { postCode: string } }
    >
  >
  'converts the members of an array': Expect<
    Equal<CamelCaseKeys<{ past_senders: Sender[] }>, { pastSenders: { postCode: string }[] }>
  >
  'keeps the shape of a readonly tuple': Expect<
    Exactly<CamelCaseKeys<readonly [number, Sender?, ...string[]]>, readonly [number, { postCode: string }?, ...string[]]>
  >
  'converts each member of a union': Expect<
    Equal<
      CamelCaseKeys<{ left_at: { house_number: number } | { locker_id: string } | null }>,
      { leftAt: { houseNumber: number } | { lockerId: string } | null }
    >
  >
  'leaves string values alone': Expect<
    Equal<CamelCaseKeys<{ next_step: 'out_for_delivery' }>, { nextStep: 'out_for_delivery' }>
  >
  'leaves functions alone': Expect<
    Equal<CamelCaseKeys<{ on_arrival: (sender: Sender) => void }>, { onArrival: (sender: Sender) => void }>
  >
  'leaves dates alone': Expect<Equal<CamelCaseKeys<{ due_at: Date }>, { dueAt: Date }>>
  'keeps number and symbol keys': Expect<
    Equal<CamelCaseKeys<{ 1: Sender; [seal]: boolean }>, { 1: { postCode: string }; [seal]: boolean }>
  >
  'does not turn a number key into text': Expect<
    Equal<keyof CamelCaseKeys<{ 24: string; next_day: string }>, 24 | 'nextDay'>
  >
  'converts an object under a symbol key': Expect<
    Equal<CamelCaseKeys<{ [seal]: Sender }>, { [seal]: { postCode: string } }>
  >
  'keeps a union inside its array': Expect<Equal<CamelCaseKeys<(Sender | null)[]>, ({ postCode: string } | null)[]>>
  'leaves a function alone in a union': Expect<
    Equal<CamelCaseKeys<{ on_delay: (() => Sender) | null }>, { onDelay: (() => Sender) | null }>
  >
}
