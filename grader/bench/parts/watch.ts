export { saveToVerdict as benchmark } from '../watching.ts'
