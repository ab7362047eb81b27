// The part of the page that is loaded for a drill or a placement.
export { Drill } from './drill.tsx'
export { Placement } from './placement.tsx'
