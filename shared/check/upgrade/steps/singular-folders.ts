import { parseResourcePath, SINGULAR_FOLDERS } from '#shared/game/resource-path.ts'
import { asObject, asString, cloneJson, isObject, oneOrMany } from '#shared/json/value.ts'
import { jsonFile } from '#shared/pack/files.ts'
import { harmless, ignored } from '../note.ts'
import type { PackSite, Step } from '../step.ts'
import type { Workspace } from '../workspace.ts'
import { MCMETA_PATH } from '#shared/pack/mcmeta.ts'

const FOR_OLDER_VERSIONS = harmless(
  'This pack has folders for both older and newer versions, and this file is only among the older ones.',
)

export const singularFolders: Step = {
  id: 'singular-folders',
  since: '1.21',
  pack(pack, site) {
    const plurals = pack.paths().flatMap((path) => {
      const resource = parseResourcePath(path)
      if (!resource || resource.folder === resource.type) return []
      const { namespace, folder, type, name, extension } = resource
      const to = `data/${namespace}/${type}/${name}${extension}`
      return [{ path, to, namespace, folder, type, hasTwin: pack.get(to) !== undefined }]
    })
    // Packs ship both spellings on purpose. Libraries share `minecraft`, so a twin there says nothing of the rest.
    const deliberate = new Set(
      plurals
        .filter(({ hasTwin, namespace }) => hasTwin && namespace !== 'minecraft')
        .map(({ namespace }) => namespace),
    )
    for (const { path, to, namespace, folder, type, hasTwin } of plurals) {
      if (hasTwin) continue
      if (deliberate.has(namespace)) site.leave(path, FOR_OLDER_VERSIONS)
      else {
        site.changed(
          path,
          ignored(`The folder “${folder}” is renamed “${type}”, where Minecraft now looks.`),
          path,
          to,
        )
        pack.move(path, to)
      }
    }
    if (site.age(MCMETA_PATH) === 'older') moveFilters(pack, site)
  },
}

/** In a newer pack `recipes/` is a fair pattern too, since it matches the advancements that unlock recipes. */
function moveFilters(pack: Workspace, site: PackSite): void {
  const json = cloneJson(pack.currentMeta().json)
  for (const entry of oneOrMany(asObject(json.filter)?.block).filter(isObject)) {
    const before = asString(entry.path) ?? ''
    const after = before.replace(
      /(?<=^\^?)(?:tags\/)?\w+(?=\/|\.\*|$)/,
      (folder) => SINGULAR_FOLDERS.get(folder) ?? folder,
    )
    if (after === before) continue
    entry.path = after
    site.changed(
      MCMETA_PATH,
      ignored('A filter that hides files of other packs follows their folder to its new name.'),
      before,
      after,
    )
    pack.setMeta(jsonFile(json))
  }
}
