export { memoryAndIdle as benchmark } from '../watching.ts'
