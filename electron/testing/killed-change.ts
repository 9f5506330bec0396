// Run as a process of its own: makes a change to a world, and is killed at one of its steps.
import { openBackend } from '#backend/backend.ts'
import { faultyDisk } from './faulty-disk.ts'
import { makeChange } from './world-changes.ts'

const { environment, worldId, change, step } = JSON.parse(process.argv[2]!)
const die = () => process.kill(process.pid, 'SIGKILL') as never
await makeChange(
  openBackend(environment),
  worldId,
  change,
  faultyDisk((each) => each === step, die),
)
