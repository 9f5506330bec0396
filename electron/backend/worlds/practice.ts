import fs from 'node:fs'
import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { shippedPath } from '#backend/environment.ts'
import { exportToWorld } from '#backend/export/export-world.ts'
import { importPaths } from '#backend/library/import-paths.ts'
import { addImportedToWorld } from '#backend/library/import-to-world.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import type { Job } from '#shared/progress.ts'
import { realPath } from './identity.ts'
import { isWorldFolder, readLevel } from './level.ts'
import { writeNewLevel } from './new-level.ts'
import { PRACTICE_LAUNCHER, practiceFolder } from './practice-place.ts'
import { rememberWorld } from './world.ts'

const SAMPLES = ['Tannery', 'Spooky Harvest', 'Lucky Zombies']

/** Does the whole job once on a world of our own: imports the sample packs, lists them and exports. */
export async function practise(backend: Backend, job: Job): Promise<string> {
  job.report({ step: 'Making the world' })
  const worldId = await makePracticeWorld(backend)
  const samples = SAMPLES.map((name) => shippedPath('resources', 'samples', name))
  addImportedToWorld(backend, worldId, await importPaths(backend, samples, job))
  await exportToWorld(backend, worldId, { job })
  return worldId
}

async function makePracticeWorld(backend: Backend): Promise<string> {
  const folder = practiceFolder(backend)
  if (!isWorldFolder(folder)) {
    await writeNewLevel(folder, 'Practice world', LATEST_RELEASE)
    fs.writeFileSync(
      path.join(folder, 'icon.png'),
      fs.readFileSync(shippedPath('resources/samples/world-icon.png')),
    )
  }
  return rememberWorld(
    backend,
    { folder: realPath(folder), launcher: PRACTICE_LAUNCHER },
    await readLevel(folder),
  )
}
