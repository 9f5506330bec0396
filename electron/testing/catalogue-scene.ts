import { onTestFinished } from 'vitest'
import { listWorlds } from '#backend/worlds/list-worlds.ts'
import { download } from './archives.ts'
import { testApi, testBackend, testMachine } from './backend.ts'
import { CatalogueServer, GAME, type ServedFile } from './catalogue-server.ts'
import { makeWorld, savesPath } from './worlds.ts'

export async function startCatalogues() {
  const server = await new CatalogueServer().start()
  onTestFinished(() => server.stop())
  return server
}

/** A player with an empty library and two worlds, whose catalogues are `server`. */
export async function catalogueScene(given?: CatalogueServer, env: Record<string, string> = {}) {
  const server = given ?? (await startCatalogues())
  const backend = testBackend(testMachine({ env: { ...server.env, ...env } }))
  const api = testApi(backend)
  for (const name of ['Home', 'Other']) await makeWorld(savesPath(backend.machine.homeFolder, name), GAME)
  const worlds = await listWorlds(backend)
  const [worldId, otherId] = ['Home', 'Other'].map(
    (name) => worlds.find((world) => world.name === name)!.id,
  ) as [string, string]

  const plan = ({ project }: { project: string }, releaseId?: string) =>
    api.catalogues.plan({ worldId, wanted: [{ project, releaseId }] })

  /** Agrees to everything that the plan shows. */
  async function add({ project }: { project: string }, releaseId?: string, into = worldId) {
    const { packs } = await api.catalogues.plan({ worldId: into, wanted: [{ project, releaseId }] })
    await api.catalogues.install({
      worldId: into,
      releases: packs.filter(({ action }) => action === 'add' || action === 'replace'),
      switchOn: packs.filter(({ action }) => action === 'switch-on').map(({ installed }) => installed!.key),
    })
  }

  async function addByHand(...files: Pick<ServedFile, 'filename' | 'bytes'>[]) {
    const paths = await Promise.all(files.map(({ filename, bytes }) => download(filename, bytes)))
    await api.library.import({ paths, worldId })
  }

  /** Lowest first, as "Name 1.0 data+resource". */
  async function list(id = worldId) {
    const packs = await api.worlds.packs({ worldId: id })
    return packs.map(
      ({ card, enabled }) =>
        `${card?.name} ${card?.version} ${card?.kinds.join('+')}${enabled ? '' : ' off'}`,
    )
  }

  const keys = async (id = worldId) => (await api.worlds.packs({ worldId: id })).map(({ key }) => key)

  return { server, backend, api, worldId, otherId, plan, add, addByHand, list, keys }
}
